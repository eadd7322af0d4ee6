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

guidance:
  title: Make up a title from what the print shows, drawing first on any caption or clipping on its back.
  name: Keep Toronto Telegram, and add the photographer named on the print's back, family name first, or else [Telegram staff].
  date: The day of the photograph, with the month in full, such as 4 May 1961.
  date_iso: The day of the photograph in figures, such as 1961-05-04.
  date_published: The day that the paper used the print, in figures, such as 1961-05-06.
  abstract: The print's condition, any retouching, and any background.
  extent: 'Count, kind and size, such as 1 photograph : b&w print ; 20 x 25 cm.'
  relation: How many prints were scanned out of how many in the folder, such as One print scanned out of 9 in folder.
  host: The title of the folder that the print is in.
  host.identifier: The ASC number of that folder, if it has one.
  host.uri: The web address of that folder's record, if it has one.
  location_note: Which folder it is, where a subject has several.
  negative_uri: The web address of the record of the print's negative.
