# York's form for the negatives of the Toronto Telegram. Its hidden values fill
# the fields that a record leaves empty.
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
  typeOfResource: {constant: still image}
  genre: {constant: {text: Photographs, authority: bgtchm}}
  form: {constant: {text: photonegative, authority: marcsmd}}
  extent: {recommended: false}
  language: {constant: eng}
  physical_location: {required: true}
  fonds:
    constant:
      title: Toronto Telegram fonds, F0433
      finding_aid: http://archivesfa.library.yorku.ca/fonds/ON00370-f0000433.htm

  publisher: {constant: Toronto Telegram}
  origin_country:
    constant: Canada
    vocabulary:
    path: originInfo/place[1]/placeTerm[@type="text"]
    also: ['originInfo/place[1]/placeTerm']
  origin_place:
    constant: Toronto
    path: originInfo/place[2]/placeTerm[@type="text"]

  # Here dateCreated is the day of the photograph, so the general form's
  # dateCreated, mostly the day of the scan, must stand elsewhere.
  date_iso: {label: Date taken, required: true, path: originInfo/dateCreated}
  date_published: {label: Date published, required: true, syntax: edtf, path: originInfo/dateIssued}
  date_created:
    path: note[@displayLabel="Date created" and @type="date"]
    parts:
      qualifier: {path: }

  relation: {label: Relation, path: 'physicalDescription/note[@type="organization"]'}
