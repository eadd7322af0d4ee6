profile: york-telegram-prints
description: York's form for Toronto Telegram prints
extends: york-telegram-negatives
strict: true

fields:
  form: {constant: {text: photoprint, authority: marcsmd}}
  date_iso: {unless: }
  negative_uri:
    label: Negative
    repeatable: true
    syntax: url
    path: relatedItem[@type="otherVersion"]/identifier[@type="uri"]

# Only the envelopes of negatives are stamped.
checks:
  negative as a print: {field: extent, test: 'value not matches "(?i)negative" || value matches "(?i)print"', level: warning, message: 'describes a negative, but the form is for prints'}
  unused negative:
  month of an unused negative:
