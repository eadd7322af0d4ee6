# The Telegram's forms tell the day of the photograph from the day it was published.
extends: york-to-photocat
from: york-telegram-negatives
strict: true

rules:
  - from: date_published
    to: PUBLICATION_DATE
    value: {entered date: rad(value), year: "dateParts(value)[0]", month: "dateParts(value)[1]", day: "dateParts(value)[2]"}

tests:
  - name: each date has its field
    given: {date: 18 March 1964, date_iso: 1964-03-18, date_published: 1964-03-20}
    expect:
      DATE_TAKEN: 18 March 1964
      PUBLICATION_DATE: {entered date: 20 March 1964, year: 1964, month: 3, day: 20}
      INTERNAL_NOTES: []
