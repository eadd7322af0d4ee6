# The Telegram's forms tell the day of the photograph from the day it was published.
extends: photocat-to-york
to: york-telegram-negatives

rules:
  - {name: date_iso, from: [DATE_TAKEN, DATE_TAKEN_FREE_TEXT], to: date_iso, value: edtf(part)}
  - {from: PUBLICATION_DATE, to: date_published, value: edtf(part)}
  - name: publication date
    from: PUBLICATION_DATE
    note: Publication Date
    value: entered(part)
    when: '!secondForm(part, [edtf(part)])'

tests:
  - name: each date has its field, and the hidden values fill the rest
    given: {DATE_TAKEN: 1964-03-18, PUBLICATION_DATE: 20 March 1964, PUBLISHER: Harbour Press}
    expect:
      date_iso: 1964-03-18
      date_published: 1964-03-20
      publisher: Harbour Press
      language: eng
      form: {text: photonegative, authority: marcsmd}
      name: {text: Toronto Telegram, role: Publisher}
      note: []
