# The Telegram's forms give a country by its name, and the general form by its code.
from: york
to: york-telegram-negatives
strict: true

rules:
  # A real Telegram record lists its country and then its city.
  - {from: origin_country, to: origin_country, value: 'len(value) > 3 ? countryName(value) ?? value : countryName(value)'}
  - {from: origin_country, note: Country code, when: '!used()'}
  - {from: origin_place, to: origin_country, when: 'isFirst() && record.origin_country == "" && placeLevels(value)[2] == value'}

  # dateIssued stays where it is. The day of the photograph is the one displayed, or else one of creation that is not the scan's.
  - {from: date_iso, to: date_published}
  - {from: date_created, note: Date digitized, when: 'earliest(part) >= "1995" && record.date + record.date_iso != "" && !secondForm(part, [record.date, record.date_iso])'}
  - {from: date, to: date}
  - {from: date, to: date_iso, value: edtf(part), when: 'edtf(part) != ""'}
  - from: date_created
    to: date_iso
    value: 'earliest(part) >= "1995" ? warn(edtf(part), "is the only date, and may be that of the scan") : edtf(part)'
    when: len(written("date_iso")) == 0 && edtf(part) != "" && !(earliest(part) >= "1995" && record.date + record.date_iso != "" && !secondForm(part, [record.date, record.date_iso]))

rest: "*"
unrepeated: [title, identifier_local]
recover: note

tests:
  - name: a code becomes a name, and the date published comes back from its note
    given: {title: Pier, origin_country: xxk, note: "Date published: 1964-03-20"}
    expect: {title: Pier, origin_country: United Kingdom, date_published: 1964-03-20, note: []}
  - name: a real record keeps its places and its date of issue
    given: {origin_place: [Canada, Toronto], date: 18 March 1964, date_iso: 1964-03-20, date_created: 2008-11-19}
    expect:
      origin_country: Canada
      origin_place: Toronto
      date: 18 March 1964
      date_iso: 1964-03-18
      date_published: 1964-03-20
      note: "Date digitized: 2008-11-19"
