# The general form gives a country by its code, and the Telegram's forms by its name.
from: york-telegram-negatives
to: york
strict: true

rules:
  - {from: origin_country, to: origin_country, value: 'marcCountry(value) ?? value'}

rest: "*"

tests:
  - name: a name becomes a code, and the date published a note
    given: {title: Pier, origin_country: Canada, date_published: 1964-03-20}
    expect: {title: Pier, origin_country: xxc, note: "Date published: 1964-03-20"}
