from: photocat
to: uoft

params:
  namespace: ""   # of the PID; the record's collection when empty

tables:
  # The roles that U of T adds to the MARC relators.
  relators: {autograph: autograph, book label: book label, bookstamp: bookstamp, stenographer: stenographer}
  # Other ways to tick COPYRIGHT_STATUS.
  rights: {copyrighted: In Copyright, is copyrighted: In Copyright}

rules:
  # Identifiers
  - {name: pid, to: pid, value: 'pid(params.namespace ?? record.collectionId, id)'}
  - name: permalink
    to: url_permalink
    value: '"https://collections.library.utoronto.ca/view/" + written("pid")[0]'
    when: 'any(written("pid"), {# contains ":"})'
  - {from: id, note: Photocat ID, when: 'pid("x", id) != "x:" + value'}
  - {from: ALTERNATE_ID, to: alternate_identifier}
  - {from: CALL_NUMBER, to: call_number}

  # Titles and description
  - {from: [TITLE, CAPTION], to: title}
  - {to: note, set: Title taken from the caption., when: 'record.TITLE == "" && record.CAPTION != ""'}
  - {from: ABSTRACT, to: description}
  - {from: PHOTOGRAPHERS_DESCRIPTION, to: description, value: 'labelled("Photographer''s Description", value)', when: 'record.ABSTRACT == "" && !repeats(value, record.TITLE, record.CAPTION)'}
  - {from: PHOTOGRAPHERS_DESCRIPTION, drop: it repeats the title, when: 'repeats(value, record.TITLE, record.CAPTION)'}
  - {from: LANGUAGE, to: language_code, value: {code: languageCode(splitLanguages(value)), text: languageName(splitLanguages(value))}}

  # Names
  - name: photographer
    from: PHOTOGRAPHER
    to: creator_contributor
    value: heading(invert(value), "", lifespan(part.birth, part.death))
    set: {role: photographer}
    when: value != ""
  - {from: PHOTOGRAPHER_STUDIO, to: creator_contributor, value: invertStudio(value), set: {role: photographer}}
  - {from: PHOTOGRAPHIC_AGENCY, to: creator_contributor, set: {role: photographer}}
  - name: creator
    from: CREATOR
    to: creator_contributor
    value:
      text: heading(invert(value), "", lifespan(part.birth, part.death))
      role: role(splitRoles(part.role))
    default: {role: creator}
    when: value != ""
  - {from: DESIGNER, to: creator_contributor, value: invert(value), set: {role: designer}}
  - {from: MAKER, to: creator_contributor, value: invert(value), set: {role: manufacturer}}
  - {from: SELLER, to: creator_contributor, value: invert(value), set: {role: seller}}
  # A keyword after a role is a name for which CREATOR had no room.
  - from: KEYWORD
    to: creator_contributor
    value: {text: 'split(value, ": ", 2)[1]', role: 'role(split(split(value, ": ")[0], "; "))'}
    when: 'value contains ": " && all(split(split(value, ": ")[0], "; "), {relator(#) != ""})'
  - {from: PUBLISHER, to: publisher}

  # Dates. A second form of the date that is written makes no note.
  - {name: date, from: [DATE_TAKEN, DATE_TAKEN_FREE_TEXT, PUBLICATION_DATE], to: date_full, value: rad(part)}
  - {name: facets, from: [DATE_TAKEN, DATE_TAKEN_FREE_TEXT, PUBLICATION_DATE], to: date_facet, value: facets(part)}
  - {from: PUBLICATION_DATE, note: Publication Date, value: entered(part), when: '!secondForm(part, written("date_full"))'}
  - {from: [DATE_TAKEN_FREE_TEXT, PUBLICATION_DATE], drop: a second form of the date, when: 'secondForm(part, written("date_full")) && record.DATE_TAKEN != ""'}
  - {from: SUBJECT_DATE, note: Subject Date, value: entered(part)}
  - {from: ACQUISITION_DATE, note: Acquisition Date, value: entered(part)}

  # Subjects
  - {from: TOPICAL_SUBJECT, to: subject_topic, when: part.authority != "mesh"}
  - {from: TOPICAL_SUBJECT, to: subject_topic_mesh, when: part.authority == "mesh"}
  - {from: KEYWORD, to: subject_topic, when: 'value not contains ": " || !used()'}
  - {from: PERSON_PICTURED, to: subject_topic}
  - {from: FAMILY_PICTURED, to: subject_topic}
  - {from: CORPORATE_NAME_SUBJECT, to: subject_topic}
  - {from: BUILDING_PICTURED, to: subject_topic}
  - {from: EVENT, to: subject_topic}
  - {from: ETHNIC_GROUP, to: subject_topic}
  - {from: SECTORS, to: subject_topic}
  - {from: PUZZLE_CATEGORY, to: subject_topic}
  - {from: GEOGRAPHIC_SUBJECT, to: subject_topic}
  - {from: PLACE_NAME, to: subject_topic}
  - {from: UNSTRUCTURED_PLACE_NAME, to: subject_topic}
  - {from: GENRE, to: genre, value: 'value matches "\\pL{2}\\.$" ? trimSuffix(value, ".") : value'}

  # Each place of origin is one whole text with one code. The place shown stands in where there is
  # none, and is otherwise a subject. A city alone does not say which country it is in.
  - {from: PLACE_OF_ORIGIN, to: placeterm_text, value: 'wholePlaces(values(record.PLACE_OF_ORIGIN), "")', when: isFirst()}
  - {from: PLACE_OF_ORIGIN, to: placeterm_code, value: 'placeCodes(written("placeterm_text"), "")', when: isFirst(), doubles: true}
  - {to: subject_topic, value: &shown 'combine(", ", record.CITY, record.US_STATE, record.COUNTRY)', when: record.PLACE_OF_ORIGIN != ""}
  - {to: placeterm_text, value: *shown, when: record.PLACE_OF_ORIGIN == ""}
  - {to: placeterm_code, value: 'marcCountry(combine(", ", record.US_STATE, record.COUNTRY))', when: record.PLACE_OF_ORIGIN == ""}
  - {from: CONTINENT, drop: it follows from the country, when: continent(record.COUNTRY) == value}
  - {from: COORDINATES, to: coordinates, value: 'coordinates(value) ?? value'}
  - {from: SCALE, to: scale}

  # The object
  - {from: PHOTO_TYPE, to: physical_description_note, note: Photo Type}
  - {from: PRINT_TYPE, to: physical_description_note, note: Print Type}
  - {from: PHYSICAL_DESCRIPTION, to: extent, when: isExtent(value)}
  - {from: PHYSICAL_DESCRIPTION, to: physical_description_note, note: Physical Description, when: '!used()'}
  - {from: FILM_TYPE, to: physical_description_note, note: Film Type}
  - {from: FILM_CODE, to: physical_description_note, note: Film Code}
  - {from: MATERIAL, to: physical_description_note, note: Materials}
  - {from: PRINT_SIZE, to: extent}
  - {from: SIZE, to: extent}
  - {from: LONGEST_DIMENSION_INCHES, to: extent, value: 'labelled("Longest dimension in inches", value)'}
  - to: type_of_resource
    default: artifact
    when: combine("", record.PUZZLE_CATEGORY, record.SOLUTIONS, record.INSTRUCTIONS, values(record.LILLY_LOCATION),
      record["LILLY_LOCATION.drawer number"], record["LILLY_LOCATION.box number"]) != ""
  - {name: still image, to: type_of_resource, default: still image}
  - {to: object_model, default: Image, when: '"still image" in written("type_of_resource")'}
  - {to: "digitized?", default: Digitized, when: 'len(written("image")) > 0'}

  # What it belongs to. Shelving becomes labelled notes: it is no holding institution.
  - {from: RECORD_GROUP, to: part_of}
  - {from: SET, to: part_of}
  - {from: KUMASI_SET, to: part_of}
  - {from: SERIES, to: part_of_series}
  - {from: SUBSERIES, to: part_of_series}
  - {from: EXTERNAL_URL, drop: it is the permalink, when: 'value in written("url_permalink")'}
  - {from: RELATED_ITEM, to: related_materials_note}
  - {from: EXTERNAL_URL, to: related_materials_note, when: 'value not in written("url_permalink")'}

  # Ownership and rights. An unticked box says nothing, and never means public domain.
  - {from: PROVENANCE, to: provenance}
  - {from: CREDIT_LINE, to: credit}
  - {from: USE_RESTRICTIONS, to: rights_note}
  - {from: COPYRIGHT_OWNER, to: rights_note, note: Copyright Owner}
  - {from: COPYRIGHT_STATUS, to: rights_facet, set: In Copyright, when: 'checked(value) || rightsLabel(value) == "In Copyright"'}
  - {from: USE_RESTRICTIONS, to: rights_facet, value: rightsStatus(value), when: 'len(written("rights_facet")) == 0'}
  - {from: COPYRIGHT_STATUS, to: rights_note, value: 'written("rights_facet")', when: 'record.USE_RESTRICTIONS + record.COPYRIGHT_OWNER == "" && used()'}
  - {from: COPYRIGHT_STATUS, drop: an unticked box says nothing, when: unchecked(value)}

  - {from: [STATUS, COLOR_CORRECTION, IMAGE_MAPPING_STATUS, FEATURED], drop: workflow state}
  - {from: ["*.authority", "*.name authority", "*.affiliation authority"], drop: U of T has no column for an authority}

rest: note
unrepeated: [title, pid, alternate_identifier]
recover: INTERNAL_NOTES

tests:
  - name: the PID takes the collection as its namespace
    given: {id: "http://example.org/harbour/H001", collectionId: harbour}
    expect:
      pid: harbour:H001
      url_permalink: https://collections.library.utoronto.ca/view/harbour:H001
      note: "Photocat ID: http://example.org/harbour/H001"
  - name: a name is one heading, with its role in lower case
    given:
      PHOTOGRAPHER: {entered name: Ada M. Lindqvist, birth: 1901, death: 1988}
      CREATOR: {entered name: Pete Ward, role: Ed.}
      MAKER: Eastman Kodak Co.
    expect:
      creator_contributor: ["Lindqvist, Ada M., 1901-1988", "Ward, Pete", Eastman Kodak Co.]
      creator_contributor_role: [photographer, editor, manufacturer]
  - name: a span has a facet for each decade
    given: {DATE_TAKEN_FREE_TEXT: 1958-72}
    expect: {date_full: 1958-1972, date_facet: [1950s, 1960s, 1970s]}
  - name: a place has its narrowest code, and its county is a note
    given: {COUNTRY: United States, US_STATE: Indiana, COUNTY: Monroe, CITY: Bloomington}
    expect: {placeterm_text: "Bloomington, Indiana, United States", placeterm_code: inu, note: "County: Monroe"}
  - name: a shelf is no holding institution
    given: {PHYSICAL_LOCATION: Vault 2}
    expect: {holding_institution: [], note: "Physical Location: Vault 2"}
  - name: defaults hold for a still image
    given: {TITLE: Pier}
    expect: {type_of_resource: still image, object_model: Image, language_code: [], rights_note: [], genre: []}
  - name: a puzzle is an artifact
    given: {SOLUTIONS: Slide the key piece}
    expect: {type_of_resource: artifact, object_model: []}
  - name: the photographer's words describe a picture that has no abstract
    given: {TITLE: Pier, PHOTOGRAPHERS_DESCRIPTION: Ice at the north end.}
    expect: {description: "Photographer's Description: Ice at the north end.", note: []}
  - name: unless they repeat its title
    given: {TITLE: Ice at the north end, PHOTOGRAPHERS_DESCRIPTION: Ice at the north end.}
    expect: {description: [], note: []}
  - name: beside a place of origin, the place shown is a subject
    given: {PLACE_OF_ORIGIN: "Paris, France", CONTINENT: Africa, COUNTRY: Egypt, CITY: Cairo}
    expect: {placeterm_text: "Paris, France", placeterm_code: fr, subject_topic: "Cairo, Egypt", note: []}
  - name: a ticked box fills the required text too
    given: {COPYRIGHT_STATUS: "true"}
    expect: {rights_facet: In Copyright, rights_note: In Copyright}
