from: york
to: photocat

params:
  collection: ""   # the collectionId, where the record has none

rules:
  # Identifiers
  - {name: id, to: id, value: id}
  - {name: collection, to: collectionId, value: params.collection}
  - {from: identifier_other, to: ALTERNATE_ID}
  - {to: STATUS, default: minimal}

  # Titles and description
  - {from: title, to: TITLE, when: record.title_note != "Title taken from the caption."}
  - {from: title, to: CAPTION, when: record.title_note == "Title taken from the caption."}
  - {from: title_note, drop: the field says it, when: value == "Title taken from the caption."}
  - {from: abstract, to: ABSTRACT, when: 'part.label == "" || lower(part.label) in ["abstract", "description", "scope and content", "summary"]'}
  - {from: abstract.label, to: ABSTRACT, value: 'labelled(value, part.text)', when: 'lower(value) not in ["abstract", "description", "scope and content", "summary"]'}
  - {from: abstract.label, drop: the field says it, when: 'lower(value) in ["abstract", "description", "scope and content", "summary"]'}
  - {from: language, to: LANGUAGE, value: languageName(splitLanguages(value)), when: 'value != "zxx" || record.typeOfResource != "still image"'}
  - {from: language, drop: it holds for any still image, when: 'value == "zxx" && record.typeOfResource == "still image"'}
  - {from: typeOfResource, drop: photocat describes still images, when: value == "still image"}

  # A name goes to the field of its role, and otherwise to CREATOR. PHOTOGRAPHER takes one person, and PHOTOGRAPHER_STUDIO all others.
  - name: photographer
    from: name
    to: PHOTOGRAPHER
    value: {entered name: invert(value), birth: birth(part.dates), death: death(part.dates)}
    when: value != "" && "photographer" in relator(values(part.role)) && lower(part.type) != "corporate" && !corporate(value) &&
      len(written("PHOTOGRAPHER")) == 0
  - from: name
    to: PHOTOGRAPHER_STUDIO
    value: &heading 'heading(invertTyped(value, part.type), part.address, part.dates)'
    when: '"photographer" in relator(values(part.role)) && !used()'
  - {from: name, to: DESIGNER, value: *heading, when: '"designer" in relator(values(part.role))'}
  - {from: name, to: MAKER, value: *heading, when: '"manufacturer" in relator(values(part.role))'}
  - {from: name, to: SELLER, value: *heading, when: '"seller" in relator(values(part.role))'}
  - name: creator
    from: name
    to: CREATOR
    value:
      entered name: invertTyped(value, part.type)
      role: 'combine("; ", map(values(part.role), {len(#) == 3 ? role(#) : #}))'   # a code becomes its term
      birth: birth(part.dates)
      death: death(part.dates)
    when: value != "" && none(relator(values(part.role)), {# in ["photographer", "designer", "manufacturer", "seller"]})
  - from: name.role
    drop: the field says it
    when: part.text != "" && relator(value) in ["photographer", "designer", "manufacturer", "seller"]
  - {from: publisher, to: PUBLISHER}

  # Dates. In real records dateCreated is mostly the day of the scan, so it comes last.
  - name: date
    from: [date, date_iso, date_span, date_coded, date_created, created_span]
    to: DATE_TAKEN
    value: {entered date: entered(part), year: "dateParts(part)[0]", month: "dateParts(part)[1]", day: "dateParts(part)[2]", approximate: 'edtf(part) endsWith "~" ? "true" : ""'}
    when: dateParts(part)[0] != "" && !secondForm(part, written("DATE_TAKEN"))
  - name: free date
    from: [date, date_iso, date_span, date_coded, date_created, created_span]
    to: DATE_TAKEN_FREE_TEXT
    value: entered(part)
    when: dateParts(part)[0] == "" && !secondForm(part, concat(written("DATE_TAKEN"), written("DATE_TAKEN_FREE_TEXT")))
  - from: [date, date_iso, date_span, date_coded, date_created, created_span]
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
  - {from: physical_note, to: PHYSICAL_DESCRIPTION, value: 'labelled(part.label, value)'}
  - {from: physical_location, to: PHYSICAL_LOCATION}
  - {from: fonds, to: RECORD_GROUP}
  - {from: host, to: SET}

  # Rights
  - {from: rights, to: USE_RESTRICTIONS}
  - {from: in_copyright, to: COPYRIGHT_STATUS, set: "true", when: '!unchecked(value)'}
  - {from: in_copyright, to: USE_RESTRICTIONS, when: '!checked(value) && !unchecked(value) && rightsURI(value) == ""'}
  - {from: [in_copyright, public_domain], drop: an answer of No says nothing, when: unchecked(value)}

  - {from: [record_identifier, record_info], drop: it describes the old record}
  - from: ["*.authority", "*.authorityURI", "*.valueURI", name.type, name.roleURI, subject_name.type,
      topic.label, geographic.label, host.label]
    drop: a qualifier that photocat has no part for

rest: INTERNAL_NOTES
recover: [note, rights]

tests:
  - name: a name goes to the field of its role
    given:
      name:
        - {text: "Lindqvist, Ada", dates: 1901-1988, role: Photographer}
        - {text: Harbour Studio, role: Photographer}
        - {text: "Ward, Pete", role: [Editor, Translator]}
    expect:
      PHOTOGRAPHER: {entered name: "Lindqvist, Ada", birth: 1901, death: 1988}
      PHOTOGRAPHER_STUDIO: Harbour Studio
      CREATOR: {entered name: "Ward, Pete", role: Editor; Translator}
      INTERNAL_NOTES: []
  - name: a second photographer has a field, and people are inverted
    given: {name: [{text: Ada Lindqvist, role: Photographer}, {text: Pete Ward, dates: 1931-2004, role: Photographer}]}
    expect: {PHOTOGRAPHER: "Lindqvist, Ada", PHOTOGRAPHER_STUDIO: "Ward, Pete, 1931-2004", INTERNAL_NOTES: []}
  - name: a second seller is a note, and keeps the role
    given: {name: [{text: "Lindqvist, Ada", role: Seller}, {text: "Ward, Pete", role: Seller}]}
    expect:
      SELLER: "Lindqvist, Ada"
      INTERNAL_NOTES: |-
        --- public values kept by crosswalk ---
        Name: Ward, Pete
        Name (role): Seller
        --- end of public values kept by crosswalk ---
  - name: a role with no name goes to nobody
    given: {name: [{text: "Ward, Pete", role: Editor}, {role: Correspondent}]}
    expect: {CREATOR: {entered name: "Ward, Pete", role: Editor}, INTERNAL_NOTES: []}
  - name: the words beside a rights URI are kept
    given: {in_copyright: Held by the estate until 2058.}
    expect: {COPYRIGHT_STATUS: "true", USE_RESTRICTIONS: Held by the estate until 2058.}
  - name: a day has its parts
    given: {date: 4 July 1940, date_iso: 1940-07-04}
    expect: {DATE_TAKEN: {entered date: 4 July 1940, year: 1940, month: 7, day: 4}, INTERNAL_NOTES: [], STATUS: minimal}
  - name: a span is free text
    given: {date: 1958-1972, date_iso: 1958/1972}
    expect: {DATE_TAKEN: [], DATE_TAKEN_FREE_TEXT: 1958-1972, INTERNAL_NOTES: []}
  - name: labelled lines go back, but never to a private field
    given:
      identifier_local: H001
      note: "Photocat ID: http://example.org/harbour/H001\nPhotocat collection: harbour\nSeries: Boats\nDonor name: A. Donor"
    expect: {id: "http://example.org/harbour/H001", collectionId: harbour, SERIES: Boats, DONOR_NAME: []}
  - name: a topic goes back by its label
    given: {topic: [{text: Gulls, authority: lctgm}, {text: Regatta, label: Event}]}
    expect: {TOPICAL_SUBJECT: {subject: Gulls, authority: lctgm}, EVENT: Regatta}
  - name: a noted number is not taken for another with the same digits
    given: {identifier_other: "138.8", note: "Alternate ID: 13.88"}
    expect: {ALTERNATE_ID: ["138.8", "13.88"]}
  - name: a date that is given in two forms makes no note
    given: {date_created: [circa 1950, 1950~]}
    expect: {DATE_TAKEN: circa 1950, INTERNAL_NOTES: []}
  - name: two places do not become a third
    given: {place: [{country: Canada, city: Toronto}, {province: Ohio}]}
    expect:
      CITY: Toronto
      US_STATE: []
      INTERNAL_NOTES: |-
        --- public values kept by crosswalk ---
        Place shown (further province): Ohio
        --- end of public values kept by crosswalk ---
