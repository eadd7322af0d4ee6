# The Telegram's forms tell the day of the photograph from the day it was published.
extends: york-to-photocat
from: york-telegram-negatives
strict: true

remove: [late date, only date]

rules:
  # Real records often give the day of the scan as the date taken. No photograph was taken after it was published.
  - name: date
    from: &taken [date, date_iso]
    to: DATE_TAKEN
    value: &date {entered date: 'earliest(part) >= "1995" ? warn(rad(part), "is late for the Telegram, and may be the date of the scan") : rad(part)', year: "dateParts(edtf(part))[0]", month: "dateParts(edtf(part))[1]", day: "dateParts(edtf(part))[2]", approximate: 'edtf(part) endsWith "~" ? "true" : ""'}
    when: dateParts(edtf(part))[0] != "" && !(value == record.date_iso && earliest(part) >= "1995" && record.date + record.date_published != "" && !secondForm(part, [record.date, record.date_published]))
  - {name: free date, from: *taken, to: DATE_TAKEN_FREE_TEXT, value: rad(part), when: 'dateParts(edtf(part))[0] == "" && !undated(part)'}
  - {name: publication date, from: date_published, to: PUBLICATION_DATE, value: *date, when: '!undated(part)'}
  - {name: scan, from: date_iso, note: Date digitized, when: 'value == record.date_iso && earliest(part) >= "1995" && record.date + record.date_published != "" && !secondForm(part, [record.date, record.date_published])'}

tests:
  - name: each date has its field
    given: {date: 18 March 1964, date_iso: 1964-03-18, date_published: 1964-03-20}
    expect:
      DATE_TAKEN: 18 March 1964
      PUBLICATION_DATE: {entered date: 20 March 1964, year: 1964, month: 3, day: 20}
      INTERNAL_NOTES: []
  - name: a photograph is not dated by its scan
    given: {date_iso: 2008-11-19, date_published: 1964-03-20}
    expect: {DATE_TAKEN: [], PUBLICATION_DATE: 20 March 1964}
