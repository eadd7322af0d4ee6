from: uoft
to: photocat
strict: true

params:
  collection: ""   # the collectionId; the namespace of the PID when empty

rules:
  # Identifiers
  - {name: id, to: id, value: 'last(split(id, ":", 2))'}
  - {name: collection, to: collectionId, value: 'params.collection ?? (id contains ":" ? split(id, ":")[0] : "")'}
  - {from: pid, note: PID, when: params.collection != ""}
  - {from: url_permalink, to: EXTERNAL_URL, when: &link 'value matches "^https?://[^ ]+$"'}
  - {from: url_catkey, to: EXTERNAL_URL, when: *link}
  - {from: alma_record, to: EXTERNAL_URL, when: *link}
  - {from: alternate_identifier, to: EXTERNAL_URL, when: *link}
  - {from: alternate_identifier, to: ALTERNATE_ID, when: '!used()'}
  - {from: note, to: ALTERNATE_ID, value: 'trimPrefix(value, "Other identifier: ")', when: 'hasPrefix(value, "Other identifier: ")'}
  - {from: call_number, to: CALL_NUMBER}
  - {to: STATUS, default: minimal}

  # Titles and description
  - {from: title, to: TITLE, when: '"Title taken from the caption." not in values(record.note)'}
  - {from: title, to: CAPTION, when: '"Title taken from the caption." in values(record.note)'}
  - {from: note, drop: the field says it, when: value == "Title taken from the caption."}
  - {from: description, to: PHOTOGRAPHERS_DESCRIPTION, value: 'trimPrefix(value, "Photographer''s Description: ")', when: 'hasPrefix(value, "Photographer''s Description: ")'}
  - {from: description, to: ABSTRACT, when: '!used()'}
  - from: language_code
    to: LANGUAGE
    value: part.text ?? languageName(value)
    when: value != "zxx" || record.type_of_resource != "still image"
  - {from: language_code.code, drop: it follows from the name, when: 'languageCode(part.text) == value'}
  - {from: language_code, drop: it holds for any still image, when: 'value == "zxx" && record.type_of_resource == "still image"'}
  - {from: type_of_resource, drop: photocat describes still images, when: value == "still image"}

  # A name goes to the field of its role, and otherwise to CREATOR. PHOTOGRAPHER takes one person, and PHOTOGRAPHER_STUDIO all others.
  # Dates that are no plain lifespan stay in the name.
  - name: photographer
    from: creator_contributor
    to: PHOTOGRAPHER
    value:
      entered name: &undated 'birth(nameDates(value)) + death(nameDates(value)) == "" ? invert(value) : withoutDates(invert(value))'
      birth: birth(nameDates(value))
      death: death(nameDates(value))
    when: 'value != "" && "photographer" in relator(values(part.role)) && !corporate(value) && len(written("PHOTOGRAPHER")) == 0'
  - from: creator_contributor
    to: PHOTOGRAPHER_STUDIO
    value: invert(value)
    when: '"photographer" in relator(values(part.role)) && !used()'
  - {from: creator_contributor, to: DESIGNER, value: invert(value), when: '"designer" in relator(values(part.role))'}
  - {from: creator_contributor, to: MAKER, value: invert(value), when: '"manufacturer" in relator(values(part.role))'}
  - {from: creator_contributor, to: SELLER, value: invert(value), when: '"seller" in relator(values(part.role))'}
  - {from: creator_contributor, to: PERSON_PICTURED, value: invert(value), when: '"depicted" in relator(values(part.role)) && !corporate(value)'}
  - {from: creator_contributor, to: CORPORATE_NAME_SUBJECT, when: '"depicted" in relator(values(part.role)) && corporate(value)'}
  - {from: publisher, to: PUBLISHER}
  - {from: creator_contributor, to: PUBLISHER, value: 'repeats(value, record.publisher) ? record.publisher : value', when: '"publisher" in relator(values(part.role))'}
  - name: creator
    from: creator_contributor
    to: CREATOR
    value:
      entered name: *undated
      role: combine("; ", values(part.role))
      birth: birth(nameDates(value))
      death: death(nameDates(value))
    when: value != "" && !used() && len(written("CREATOR")) == 0 &&
      none(relator(values(part.role)), {# in ["former owner", "owner", "donor", "addressee", "dedicatee", "funder", "sponsor", "repository"]})
  # CREATOR takes one name, and none that only owned or received the item. Any other is a keyword after its role, where the public can find it.
  - name: further names
    from: creator_contributor
    to: KEYWORD
    value: 'labelled(combine("; ", values(part.role)) ?? "associated name", invert(value))'
    when: value != "" && !used()
  - from: creator_contributor_role
    drop: the field says it
    when: part.text != "" && relator(value) in ["photographer", "designer", "manufacturer", "seller", "publisher", "depicted"]

  # Only a photograph was taken. The legacy free text is only for what DATE_TAKEN cannot hold.
  - name: date
    from: date_full
    to: DATE_TAKEN
    value: &date {entered date: rad(part), year: "dateParts(edtf(part))[0]", month: "dateParts(edtf(part))[1]", day: "dateParts(edtf(part))[2]", approximate: 'edtf(part) endsWith "~" ? "true" : ""'}
    when: isFirst() && (record.type_of_resource == "still image" || record.type_of_resource == "" && none(values(record.note), {hasPrefix(#, "Type of resource:")})) && dateParts(edtf(value))[0] != ""
  - name: free date
    from: date_full
    to: DATE_TAKEN_FREE_TEXT
    value: rad(value)
    when: isFirst() && (record.type_of_resource == "still image" || record.type_of_resource == "" && none(values(record.note), {hasPrefix(#, "Type of resource:")})) && !used() && !undated(value)
  - {name: publication date, from: date_full, to: PUBLICATION_DATE, value: *date, when: 'isFirst() && !used() && !undated(value)'}
  - from: note
    to: PUBLICATION_DATE
    value: {entered date: 'rad(trimPrefix(value, "Date issued: "))', year: "dateParts(trimPrefix(value, 'Date issued: '))[0]", month: "dateParts(trimPrefix(value, 'Date issued: '))[1]", day: "dateParts(trimPrefix(value, 'Date issued: '))[2]"}
    when: 'hasPrefix(value, "Date issued: ") && len(written("PUBLICATION_DATE")) == 0 && !laterThan(record.date_full, trimPrefix(value, "Date issued: "))'
  - {from: date_full, drop: it is no date, when: undated(value)}
  - {from: date_facet, drop: it follows from the date, when: 'value in facets(record.date_full) || secondForm(value, [record.date_full])'}

  # Subjects and places
  - {from: subject_topic, to: TOPICAL_SUBJECT}
  - {from: subject_topic_mesh, to: TOPICAL_SUBJECT, set: {authority: mesh}}
  - {from: genre, to: GENRE}
  # On a photograph that nobody published, the place is the one shown. Otherwise it is where the item was made.
  - {from: placeterm_text, to: CITY, value: 'placeLevels(value)[0]', when: &shown 'isFirst() && record.type_of_resource == "still image" && record.publisher == ""'}
  - {from: placeterm_text, to: US_STATE, value: 'placeLevels(value)[1]', when: *shown}
  - {from: placeterm_text, to: COUNTRY, value: 'placeLevels(value)[2]', when: *shown}
  - {from: placeterm_text, to: UNSTRUCTURED_PLACE_NAME, when: 'isFirst() && record.type_of_resource == "still image" && record.publisher == "" && !used()'}
  - {from: placeterm_text, to: GEOGRAPHIC_SUBJECT, when: 'record.type_of_resource == "still image" && record.publisher == "" && !used()'}
  - {from: placeterm_text, to: PLACE_OF_ORIGIN, when: '!used()'}
  - {from: placeterm_code, drop: it follows from the place, when: 'value == "xx" || value in marcCountry(values(record.placeterm_text))'}
  - {from: coordinates, to: COORDINATES}
  - {from: scale, to: SCALE}

  # The object, and what it belongs to. The holding institution becomes a labelled note: it is no shelf.
  - {from: extent, to: PRINT_SIZE, when: 'isFirst() && value matches "(?i)^[0-9.,/ ]+(in\\.?|cm|mm|\")? ?[x×] ?[0-9.,/ ]+(in\\.?|inches|cm\\.?|mm\\.?|\")?$"'}
  - name: physical description
    to: PHYSICAL_DESCRIPTION
    value: 'combine("\n", filter(values(record.extent), {# not in written("PRINT_SIZE")}), values(record.physical_description_note))'
  - {from: [form_marcform, form_gmd], to: PHOTO_TYPE, when: 'record.type_of_resource == "still image"'}
  - {from: part_of, to: RECORD_GROUP}
  - {from: part_of_series, to: SERIES}
  - {from: related_materials_note, to: EXTERNAL_URL, when: 'value matches "^https?://[^ ]+$"'}
  - {from: related_materials_note, to: RELATED_ITEM, when: 'value not matches "^https?://[^ ]+$"'}

  # Ownership and rights
  - {from: provenance, to: PROVENANCE}
  - {from: credit, to: CREDIT_LINE}
  - {from: rights_note, to: USE_RESTRICTIONS}
  - {from: rights_facet, to: COPYRIGHT_STATUS, set: "true", when: 'hasPrefix(rightsLabel(value), "In Copyright")'}
  - {from: rights_facet, to: USE_RESTRICTIONS, when: 'record.rights_note == "" && rightsLabel(value) != "In Copyright"'}
  - {from: rights_facet, drop: the statement says it, when: 'rightsStatus(record.rights_note) == value'}

  - {from: [image, ocr, thumbnail, object_model, viewing_direction, "digitized?"], drop: it describes the old system}

rest: INTERNAL_NOTES
unrepeated: [TITLE, id]
recover: [note, physical_description_note, related_materials_note, rights_note]

tests:
  - name: the PID gives the id and the collection
    given: {pid: "harbour:H001", url_permalink: "https://collections.library.utoronto.ca/view/harbour:H001"}
    expect: {id: H001, collectionId: harbour, EXTERNAL_URL: "https://collections.library.utoronto.ca/view/harbour:H001", STATUS: minimal, INTERNAL_NOTES: []}
  - name: a heading comes apart, and goes to the field of its role
    given:
      creator_contributor:
        - {text: "Lindqvist, Ada, 1901-1988", role: photographer}
        - {text: "Ward, Pete, active 1920-1935", role: [editor, translator]}
    expect:
      PHOTOGRAPHER: {entered name: "Lindqvist, Ada", birth: 1901, death: 1988}
      CREATOR: {entered name: "Ward, Pete, active 1920-1935", role: editor; translator}
  - name: an approximate year
    given: {date_full: "[ca. 1950]", date_facet: 1950s}
    expect: {DATE_TAKEN: {entered date: "[ca. 1950]", year: 1950, approximate: "true"}, INTERNAL_NOTES: []}
  - name: labelled notes go back to their fields
    given: {note: "County: Monroe", physical_description_note: "Film Type: Kodachrome", rights_note: "Copyright Owner: Harbour Press"}
    expect: {COUNTY: Monroe, FILM_TYPE: Kodachrome, COPYRIGHT_OWNER: Harbour Press, USE_RESTRICTIONS: [], INTERNAL_NOTES: []}
  - name: a pipe comes back with its note
    given: {note: "Caption: Before ¦ after"}
    expect: {CAPTION: Before | after}
  - name: a second photographer has a field
    given: {creator_contributor: [{text: Ada Lindqvist, role: photographer}, {text: "Ward, Pete, 1931-2004", role: photographer}]}
    expect: {PHOTOGRAPHER: "Lindqvist, Ada", PHOTOGRAPHER_STUDIO: "Ward, Pete, 1931-2004", INTERNAL_NOTES: []}
  - name: values with no home are fenced off in the internal notes
    given: {holding_institution: Harbour Archives}
    expect:
      PHYSICAL_LOCATION: []
      INTERNAL_NOTES: |-
        --- public values kept by crosswalk ---
        Holding institution: Harbour Archives
        --- end of public values kept by crosswalk ---
  - name: the place on a photograph is the one shown, in levels where they are sure
    given: {type_of_resource: still image, placeterm_text: "Gary, Indiana, United States", placeterm_code: inu}
    expect: {CITY: Gary, US_STATE: Indiana, COUNTRY: United States, PLACE_OF_ORIGIN: [], INTERNAL_NOTES: []}
  - name: and whole where they are not
    given: {type_of_resource: still image, placeterm_text: "Bavaria, Germany"}
    expect: {CITY: [], COUNTRY: [], UNSTRUCTURED_PLACE_NAME: "Bavaria, Germany"}
  - name: a book was published, and its files are the old system's
    given: {type_of_resource: text, date_full: "1884", placeterm_text: London, extent: 24 p., image: /srv/scans/b1, object_model: Book}
    expect:
      PUBLICATION_DATE: "1884"
      PLACE_OF_ORIGIN: London
      PHYSICAL_DESCRIPTION: 24 p.
      INTERNAL_NOTES: |-
        --- public values kept by crosswalk ---
        Type of resource: text
        --- end of public values kept by crosswalk ---
