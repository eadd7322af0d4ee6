# York's form for the negatives of the Toronto Telegram. Its hidden values fill
# the fields that a record leaves empty, and no other value may stand there.
profile: york-telegram-negatives
description: York's form for Toronto Telegram negatives
extends: york
strict: true

fields:
  name:
    always: {text: Toronto Telegram, type: corporate, role: Publisher}
    parts:
      role:
        literal: roleTerm[@authority="marcrelator"]
        constant: {type: personal, role: Photographer}
  typeOfResource: {shared: true, constant: still image, fixed: true}
  genre: {shared: true, constant: {text: Photographs, authority: bgtchm}, fixed: true}
  form: {shared: true, constant: {text: photonegative, authority: marcsmd}, fixed: true}
  extent: {recommended: false}
  language: {constant: eng, fixed: true}
  physical_location: {required: true}
  fonds:
    fixed: true
    constant:
      title: Toronto Telegram fonds, F0433
      finding_aid: http://archivesfa.library.yorku.ca/fonds/ON00370-f0000433.htm

  publisher: {constant: Toronto Telegram, fixed: true}
  origin_country:
    shared: true
    constant: Canada
    fixed: true
    vocabulary:
    path: originInfo/place[1]/placeTerm[@type="text"]
    also: ['originInfo/place[1]/placeTerm']
  origin_place:
    shared: true
    constant: Toronto
    fixed: true
    path: originInfo/place[2]/placeTerm[@type="text"]

  # Here dateCreated is the day of the photograph, so the general form's
  # dateCreated, mostly the day of the scan, must stand elsewhere.
  date_iso:
    label: Date taken
    required: true
    unless: &unused lower(record.title + " " + record.subtitle) matches "[[(]not used[])]" || (record.title + record.subtitle) contains "NOT USED"
    path: originInfo/dateCreated
  date_published: {label: Date published, required: true, syntax: edtf, path: originInfo/dateIssued}
  date_created:
    path: note[@displayLabel="Date created" and @type="date"]
    parts:
      qualifier: {path: }

  relation: {label: Relation, path: 'physicalDescription/note[@type="organization"]'}

checks:
  taken before published:
    field: date_iso
    test: let end = latest(record.date_published); end == "" || earliest(value) <= end
    message: is after the date published
  unused negative: {field: date_iso, when: *unused, test: 'false', level: warning, message: should be left out where the envelope is stamped NOT USED}
  month of an unused negative:
    field: date_published
    when: lower(record.title + record.subtitle) matches "\\[(not used|copy)\\]"
    maxLength: 8
    level: warning
    message: should be only a year and a month where the envelope is stamped NOT USED or COPY
  photographer: {field: name.role, when: 'part.type == "personal"', pattern: '^[Pp]hotographer$', message: 'is not the form''s fixed role, Photographer'}
  Telegram as publisher:
    test: '"Toronto Telegram" in values(record.name)'
    level: warning
    message: the form's fixed name, Toronto Telegram, is missing
  ASC number: {field: [identifier_local, host.identifier], pattern: '^ASC[0-9]+', level: warning, message: 'is no ASC number, such as ASC29001'}
  extent: {field: extent, pattern: '^[0-9]+ photographs? ?: .+ ; ', level: warning, message: 'is not written like "1 photograph : b&w negative ; 35 mm"'}
  relation: {field: relation, pattern: 'scanned out of', level: warning, message: should say how many were scanned out of the assignment or folder}

guidance:
  title: 'For an envelope, copy its words with " : " between the parts, and add [not used] or [copy] if it is so stamped. For one negative, make up a title from what it shows.'
  name: Keep Toronto Telegram, and add the photographer named on the envelope, family name first, or else [Telegram staff].
  name.role: Keep Publisher, and add Photographer for the photographer.
  name.type: Keep corporate, and add personal for the photographer.
  typeOfResource: &fixed The form fixes this. Leave it as it is filled in.
  genre: *fixed
  genre.authority: *fixed
  form: *fixed
  form.authority: *fixed
  language: *fixed
  fonds: *fixed
  fonds.finding_aid: *fixed
  publisher: *fixed
  origin_country: *fixed
  origin_place: *fixed
  date: The day that the photographer noted on the envelope, with the month in full, such as 4 May 1961.
  date_iso: The day of the photograph in figures, such as 1961-05-04. Leave empty if the envelope is stamped NOT USED.
  date_published: The day stamped on the envelope's front, such as 1961-05-06. If it is stamped NOT USED or COPY, give only the year and month from its back.
  abstract: For an envelope, list what is in it. For one negative, note its condition and any background.
  extent: 'Count, kind and size, such as 1 photograph : b&w negative ; 35 mm.'
  relation: For one negative, its frame and the size of the assignment, such as One neg (7) scanned out of 24 in assignment.
  host: The title on the envelope that the negative came in.
  host.identifier: The ASC number of that envelope.
  host.uri: The web address of that envelope's record.
  identifier_local: The item's ASC number, such as ASC31207. No two items share one.
  physical_location: Accession and box, with a space on each side of the slash, such as 1974-002 / 112.
