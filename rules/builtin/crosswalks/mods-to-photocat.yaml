# General MODS, with no institution's habits.
from: mods-general
to: photocat
strict: true

params:
  collection: ""   # the collectionId, where the record has none

rules:
  # Identifiers
  - {name: id, to: id, value: id}
  - {name: collection, to: collectionId, value: params.collection}
  - {from: identifier_other, to: ALTERNATE_ID}
  - {to: STATUS, default: minimal}

  # Titles and description
  - {name: main title, from: title, to: TITLE}
  - {from: abstract, to: ABSTRACT, when: 'lower(part.label ?? part.type) in ["", "abstract", "description", "scope and content", "summary"]'}
  - {from: abstract, to: ABSTRACT, value: 'labelled(part.label ?? part.type, value)', when: '!used()'}
  - {from: [abstract.label, abstract.type], drop: the field says it}
  - {from: language, to: LANGUAGE, value: languageName(splitLanguages(value)), when: 'part.of == "" && (value != "zxx" || record.typeOfResource != "still image")'}
  - {from: language, drop: it holds for any still image, when: 'value == "zxx" && record.typeOfResource == "still image"'}
  - {from: typeOfResource, drop: photocat describes still images, when: value == "still image"}

  # A name goes to the field of its role, and otherwise to CREATOR. PHOTOGRAPHER takes one person, and PHOTOGRAPHER_STUDIO all others.
  - name: photographer
    from: name
    to: PHOTOGRAPHER
    value: {entered name: invertName(part), birth: birth(part.dates), death: death(part.dates)}
    when: value != "" && "photographer" in relator(values(part.role)) && lower(part.type) != "corporate" && !corporate(value) &&
      len(written("PHOTOGRAPHER")) == 0
  - from: name
    to: PHOTOGRAPHER_STUDIO
    value: &heading 'heading(invertName(part), part.address, part.dates)'
    when: '"photographer" in relator(values(part.role)) && !used()'
  - {from: name, to: DESIGNER, value: *heading, when: '"designer" in relator(values(part.role))'}
  - {from: name, to: MAKER, value: *heading, when: '"manufacturer" in relator(values(part.role))'}
  - {from: name, to: SELLER, value: *heading, when: '"seller" in relator(values(part.role))'}
  - name: creator
    from: name
    to: CREATOR
    value:
      entered name: invertName(part)
      role: 'combine("; ", map(values(part.role), {len(#) == 3 ? role(#) : #}))'   # a code becomes its term
      birth: birth(part.dates)
      death: death(part.dates)
    when: value != "" && none(relator(values(part.role)), {# in ["photographer", "designer", "manufacturer", "seller"]})
  - from: name.role
    drop: the field says it
    when: part.text != "" && relator(value) in ["photographer", "designer", "manufacturer", "seller"]
  - {from: publisher, to: PUBLISHER}

  # Dates
  - name: date
    from: [date_created, created_span, date_iso, date_span, date_coded, date]
    to: DATE_TAKEN
    value: {entered date: entered(part), year: "dateParts(part)[0]", month: "dateParts(part)[1]", day: "dateParts(part)[2]", approximate: 'edtf(part) endsWith "~" ? "true" : ""'}
    when: dateParts(part)[0] != "" && !secondForm(part, written("DATE_TAKEN"))
  - name: free date
    from: [date_created, created_span, date_iso, date_span, date_coded, date]
    to: DATE_TAKEN_FREE_TEXT
    value: entered(part)
    when: dateParts(part)[0] == "" && !secondForm(part, concat(written("DATE_TAKEN"), written("DATE_TAKEN_FREE_TEXT")))
  - from: [date_created, created_span, date_iso, date_span, date_coded, date]
    drop: a second form of the date
    when: secondForm(part, concat(written("DATE_TAKEN"), written("DATE_TAKEN_FREE_TEXT")))
  - {from: temporal, to: SUBJECT_DATE}
  - {from: temporal_span, to: SUBJECT_DATE, value: rad(part)}

  # Subjects. A label names the field that a term came from.
  - {from: topic, to: KEYWORD, when: part.label == "Keyword"}
  - {from: topic, to: PERSON_PICTURED, value: {entered name: value, name authority: part.authority}, when: part.label == "Persons Pictured"}
  - {from: topic, to: FAMILY_PICTURED, when: part.label == "Family Pictured"}
  - {from: topic, to: CORPORATE_NAME_SUBJECT, when: part.label == "Pictured corporate name"}
  - {from: topic, to: BUILDING_PICTURED, when: part.label == "Building Pictured"}
  - {from: topic, to: EVENT, when: part.label == "Event"}
  - {from: topic, to: ETHNIC_GROUP, when: part.label == "Ethnic Group"}
  - {from: topic, to: SECTORS, when: part.label == "Sectors"}
  - {from: topic, to: PUZZLE_CATEGORY, when: part.label == "Puzzle category"}
  - from: topic
    to: TOPICAL_SUBJECT
    when: part.label not in ["Keyword", "Persons Pictured", "Family Pictured", "Pictured corporate name", "Building Pictured",
      "Event", "Ethnic Group", "Sectors", "Puzzle category"]
  - {from: subject_name, to: TOPICAL_SUBJECT, value: 'heading(value, part.address, part.dates)'}
  - {from: occupation, to: TOPICAL_SUBJECT}
  - {from: genre, to: GENRE}

  # Places. photocat holds one hierarchy, which must not mix the levels of two.
  - {from: geographic, to: PLACE_NAME, when: part.label == "Other Place Name"}
  - {from: geographic, to: UNSTRUCTURED_PLACE_NAME, when: part.label == "Place Name"}
  - {from: geographic, to: GEOGRAPHIC_SUBJECT, when: 'part.label not in ["Other Place Name", "Place Name"]'}
  - {from: place.continent, to: CONTINENT, when: isFirst()}
  - {from: place.country, to: COUNTRY, when: isFirst()}
  - {from: place.province, to: US_STATE, when: isFirst()}
  - {from: place.county, to: COUNTY, when: isFirst()}
  - {from: place.city, to: CITY, when: isFirst()}
  - {from: origin_place, to: PLACE_OF_ORIGIN}
  - {from: coordinates, to: COORDINATES}
  - {from: scale, to: SCALE}

  # The object, and what it belongs to
  - {from: form, to: PHOTO_TYPE}
  - {from: extent, to: PRINT_SIZE}
  - {from: physical_note, to: PHYSICAL_DESCRIPTION, value: 'labelled(part.label ?? part.type, value)'}
  - {from: physical_location, to: PHYSICAL_LOCATION}
  - {from: host, to: SET}

  # Rights
  - {from: rights, to: USE_RESTRICTIONS}
  - {from: access, to: USE_RESTRICTIONS, when: 'part.type == "" && value matches "(?i)copyright|©|licen[cs]e|public.domain|permission|reproduc|creative.?commons|rightsstatements|all rights|fair use"'}

  - {from: [record_identifier, record_info], drop: it describes the old record}
  - from: ["*.authority", "*.authorityURI", "*.valueURI", name.type, name.roleURI, subject_name.type, physical_note.type,
      topic.label, geographic.label, host.label]
    drop: a qualifier that photocat has no part for

rest: INTERNAL_NOTES
recover: [note, rights]

tests:
  - name: the date of creation is when the picture was taken
    given: {date_iso: "1975", date_created: 1931-07-04}
    expect: {DATE_TAKEN: {year: 1931, month: 7, day: 4}}
  - name: an untyped related item is no record group
    given: {related: A review of it}
    expect: {RECORD_GROUP: []}
