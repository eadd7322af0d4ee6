# York University Libraries' general profile for MODS. The fields of general MODS
# that it does not name are extra: York does not publish them, but real records hold them.
profile: york
description: York University's MODS
extends: mods-general
inherited: extra
strict: true
detect: true
signs: [yorku.ca, York University, hdl.handle.net/10315/, Toronto Telegram]
xml: {schema: mods, unescape: true}

fields:
  title: {required: true, repeatable: false, solr: mods_titleInfo_title_s}
  title_alternative: {extra: true, parts: {note: {also: [note]}}}
  subtitle: {repeatable: false, solr: mods_titleInfo_subTitle_s}
  # York's form has one box for a role; a name may have several here.
  name:
    parts: {description: &extra {extra: true}, viaf: *extra, orcid: *extra, isni: *extra, roleURI: *extra}

  typeOfResource: {recommended: true, repeatable: false, vocabulary: resource-types, parts: {collection: *extra}}
  genre: {required: true, repeatable: false, parts: {type: *extra}}

  # dateOther is the date for display, and dateIssued its ISO form.
  date: {required: true, repeatable: false, aliases: [date_display]}
  date_iso: {repeatable: false, syntax: edtf, parts: {qualifier: *extra}}
  date_created: {extra: true, aliases: [Date digitized]}
  publisher: &single {repeatable: false}
  origin_country: *single
  origin_place: *single
  issuance: &singleExtra {repeatable: false, extra: true}
  language: {required: true, parts: {of: *extra, script: *extra, valueURI: *extra}}

  form: {required: true, repeatable: false, parts: {type: *extra}}
  extent: {recommended: true, repeatable: false}
  digital_origin: *singleExtra

  abstract: {repeatable: false, solr: mods_abstract_s, parts: {label: *extra, type: *extra}}
  note: *single
  title_note:
    label: Title note
    after: note
    path: note[@displayLabel="Title note"]
    literal: titleInfo[not(@type)]/note
    also:
      - titleInfo/note
      - titleInfo/note[@displayLabel="source of supplied title"]
      - titleInfo/note[@type="source of supplied title"]
      - titleInfo[not(@type)]/note[@displayLabel="source of supplied title"]
    solr: mods_titleInfo_note_s
  note_publications: {}
  note_funding: *single

  topic: &term {parts: {authorityURI: *extra, valueURI: *extra}}
  geographic: *term
  temporal: {}
  place: {repeatable: false, parts: {territory: *extra, island: *extra, area: *extra}}
  coordinates: {repeatable: false, syntax: coordinates}
  scale: *singleExtra
  projection: *singleExtra
  coordinates_note: {extra: true, also: [subject/cartographics/note, 'subject/cartographics/note[@type="content"]']}

  host:
    repeatable: false
    parts: {date: *extra, extent: *extra, abstract: *extra, location: *extra, label: *extra,
      uri: {syntax: url}, volume: *extra, issue: *extra, first page: *extra, last page: *extra}
  fonds:
    label: Fonds
    shared: true
    after: host
    path: relatedItem[not(@*)]
    parts:
      title: {path: titleInfo/title}
      finding_aid:
        label: Finding aid
        syntax: url
        path: location/url[@note="Finding Aid"]
        also: ['location/location/url[@note="Finding Aid"]']
        wider: [location/url, location/location/url]
      name: {extra: true, repeatable: true, path: name/namePart}
  volume: *singleExtra
  issue: *singleExtra
  pages: *singleExtra

  identifier_local: {required: true, repeatable: false, solr: mods_identifier_local_s}
  identifier_hdl: {repeatable: false, solr: mods_identifier_hdl_s}
  identifier_other: {repeatable: false, solr: mods_identifier_other_s}
  # York's form asks for a box number here.
  physical_location: {shared: false, repeatable: false, aliases: [Box number]}
  location_note:
    repeatable: false
    literal: location/note[@displayLabel="Location Note"]
    also: [location/note]

  # York's form answers the first two with Yes or No.
  in_copyright:
    label: In copyright
    shared: true
    after: url
    path: accessCondition[@type="useAndReproduction" and @xlink:href="http://rightsstatements.org/vocab/InC/1.0/"]
    also: ['accessCondition[@type="use and reproduction" and @xlink:href="http://rightsstatements.org/vocab/InC/1.0/"]']
  public_domain:
    label: Public domain
    shared: true
    after: in_copyright
    path: accessCondition[@type="useAndReproduction" and @xlink:href="https://creativecommons.org/publicdomain/mark/1.0/"]
    also: ['accessCondition[@type="use and reproduction" and @xlink:href="https://creativecommons.org/publicdomain/mark/1.0/"]']
  rights:
    repeatable: false
    path: accessCondition[@type="useAndReproduction"]
    also: ['accessCondition[@type="use and reproduction"]']
    wider: ['accessCondition[not(@type)]']

# What the form demands is an error, and what it advises is a warning.
checks:
  date: {field: date, test: isDate(value), message: 'is no date; write one such as 22 October 1939 or [194-]'}
  date in RAD's form:
    field: date
    test: rad(value) == value
    level: warning
    message: is not written as RAD has it, such as 22 October 1939 or [ca. 1950]
  name type: {field: name.type, values: [personal, corporate], level: warning, message: is neither of the form's two types}
  family name first:
    field: name
    test: value contains "," || part.type != "personal" || part.authority != "" || invert(value) == value
    level: warning
    message: should have the family name first
  supplied title: {field: title_note, pattern: '^[Tt]itle based on ', level: warning, message: should begin "Title based on content of"}
  continent:
    field: place.continent
    values: [Africa, Antarctica, Asia, Australia, Central America, Europe, North America, Oceania, South America]
    message: is no continent
  handle: {field: identifier_hdl, pattern: '[0-9]/.', message: 'is no handle, such as 10315/1234'}
  box number:
    field: physical_location
    when: value matches "^[0-9]+-[0-9]"
    pattern: '^[0-9]+-[0-9]+ / [^ (]+( \(.+\))?$'
    message: is not written as 2007-054 / 025 (17), with a space on each side of the slash
  other location: {field: physical_location, pattern: '^[0-9]+-[0-9]', level: warning, message: 'is no box number, such as 2007-054 / 025 (17)'}

  # An element that holds only its link is read as a rights statement's uri.
  one status:
    field: [in_copyright, rights.uri]
    when: value == "http://rightsstatements.org/vocab/InC/1.0/" || value == record.in_copyright && !unchecked(value)
    test: unchecked(record.public_domain) && "https://creativecommons.org/publicdomain/mark/1.0/" not in values(record["rights.uri"])
    message: says In Copyright, but the record says Public Domain too; keep one
  rights link:
    field: rights.uri
    values: ['http://rightsstatements.org/vocab/InC/1.0/', 'https://creativecommons.org/publicdomain/mark/1.0/']
    level: notice
    message: is neither of the two links on York's form
