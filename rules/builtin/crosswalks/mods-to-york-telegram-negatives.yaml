# The Telegram's forms tell the day of the photograph from the day it was published.
extends: mods-to-york
to: york-telegram-negatives
strict: true

rules:
  - {name: date issued, from: date_iso, to: date_published, value: edtf(part), when: 'edtf(part) != ""'}
  - {name: other date issued, from: date_iso, note: Issued, value: entered(part), when: '!used()'}
  - {name: date created, from: date_created, to: date_iso, value: edtf(part), when: 'edtf(part) != ""'}
  - {from: origin_country, to: origin_country, value: 'len(value) > 3 ? countryName(value) ?? value : countryName(value)'}
  - {from: origin_country, note: Country code, when: '!used()'}

tests:
  - name: each date has its field
    given: {date_created: 18 March 1964, date_iso: 1964-03-20}
    expect: {date_iso: 1964-03-18, date_published: 1964-03-20}
