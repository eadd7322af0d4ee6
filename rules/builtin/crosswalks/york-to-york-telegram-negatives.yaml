# The Telegram's forms give a country by its name, and the general form by its code.
from: york
to: york-telegram-negatives
strict: true

rules:
  - {from: origin_country, to: origin_country, value: 'len(value) > 3 ? countryName(value) ?? value : countryName(value)'}
  - {from: origin_country, note: Country code, when: '!used()'}

rest: "*"
recover: note

tests:
  - name: a code becomes a name, and the date published comes back from its note
    given: {title: Pier, origin_country: xxk, note: "Date published: 1964-03-20"}
    expect: {title: Pier, origin_country: United Kingdom, date_published: 1964-03-20, note: []}
