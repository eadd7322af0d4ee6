# The form asks for the day of the photograph in dateCreated, but real records often give
# that of the scan. No photograph was taken after it was published.
extends: york-to-uoft
from: york-telegram-negatives
strict: true

remove: [date issued]

rules:
  - name: date
    from: [date, date_iso, date_published]
    fallback: true
    to: date_full
    value: 'earliest(part) >= "1995" ? warn(rad(part), "is late for the Telegram, and may be the date of the scan") : rad(part)'
    when: len(written("date_full")) == 0 && !(value == record.date_iso && earliest(part) >= "1995" && record.date + record.date_published != "" && !secondForm(part, [record.date, record.date_published]))
  - {name: facet of the ISO form, from: [date_iso, date_published], fallback: true, to: date_facet, value: facets(part), when: 'len(written("date_facet")) == 0 && !(value == record.date_iso && earliest(part) >= "1995" && record.date + record.date_published != "" && !secondForm(part, [record.date, record.date_published]))'}
  - {name: scan, from: date_iso, note: Date digitized, when: 'value == record.date_iso && earliest(part) >= "1995" && record.date + record.date_published != "" && !secondForm(part, [record.date, record.date_published])'}
  - {from: date_published, drop: a second form of the date, when: 'record.date_iso == "" && secondForm(part, [record.date])'}

tests:
  - name: a photograph is not dated by its scan
    given: {date_iso: 2008-11-19, date_published: 1964-03-20}
    expect: {date_full: 20 March 1964, date_facet: 1960s, note: "Date digitized: 2008-11-19"}
  - name: the day that it was taken comes first
    given: {date_iso: 1964-03-18, date_published: 1964-03-20}
    expect: {date_full: 18 March 1964, note: "Date published: 1964-03-20"}
  - name: the form's place is whole
    given: {origin_country: Canada, origin_place: Toronto}
    expect: {placeterm_text: "Toronto, Canada", placeterm_code: xxc}
