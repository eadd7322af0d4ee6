# The general form gives a country by its code, and the Telegram's forms by its name.
from: york-telegram-negatives
to: york
strict: true

rules:
  - {from: origin_country, to: origin_country, value: 'marcCountry(value) ?? value'}
  # Each date stays in its element.
  - {from: date_published, to: date_iso}
  - {from: date_iso, to: date_created}
  - {from: date, to: date}
  - from: [date_iso, date_published]
    fallback: true
    to: date
    value: 'earliest(part) >= "1995" ? warn(rad(part), "is late for the Telegram, and may be the date of the scan") : rad(part)'
    when: record.date == "" && !(value == record.date_iso && earliest(part) >= "1995" && laterThan(part, record.date_published))

rest: "*"

tests:
  - name: a name becomes a code, and each date stays in its element
    given: {title: Pier, origin_country: Canada, date_iso: 1964-03-18, date_published: 1964-03-20}
    expect: {title: Pier, origin_country: xxc, date: 18 March 1964, date_created: 1964-03-18, date_iso: 1964-03-20, note: []}
