from: photocat
to: york

tables:
  # photocat's authority is a local id. Only these are also MODS source codes.
  authorities:
    {aat: aat, fast: fast, geonames: geonames, gmgpc: gmgpc, lcgft: lcgft, lcnaf: naf, lcsh: lcsh, lctgm: lctgm,
     marcgt: marcgt, mesh: mesh, naf: naf, rbgenr: rbgenr, tgm: lctgm, tgn: tgn, ulan: ulan, viaf: viaf}
  # Other ways to tick COPYRIGHT_STATUS.
  rights: {copyrighted: In Copyright, is copyrighted: In Copyright}

rules:
  # Identifiers
  - {name: identifier, to: identifier_local, value: id}
  - {from: id, note: Photocat ID, when: value != id}
  - {from: ALTERNATE_ID, to: identifier_other}

  # Titles and description
  - {from: [TITLE, CAPTION], to: title}
  - {to: title_note, set: Title taken from the caption., when: 'record.TITLE == "" && record.CAPTION != ""'}
  - {from: ABSTRACT, to: abstract}
  - {from: LANGUAGE, to: language, value: languageCode(splitLanguages(value))}

  # Names. Life dates have a part of their own, unless the name gives others.
  - name: photographer
    from: PHOTOGRAPHER
    to: name
    value:
      text: &undated 'lifespan(part.birth, part.death) in ["", nameDates(value)] ? withoutDates(invert(value)) : invert(value)'
      dates: &dates lifespan(part.birth, part.death) ?? nameDates(value)
      type: nameType(value)
    set: {role: Photographer}
    when: value != ""
  - from: PHOTOGRAPHER_STUDIO
    to: name
    value: {text: withoutDates(invertStudio(value)), dates: nameDates(value), type: studioType(value)}
    set: {role: Photographer}
  - {from: PHOTOGRAPHIC_AGENCY, to: name, set: {type: corporate, role: Photographer}}
  - name: creator
    from: CREATOR
    to: name
    value:
      text: *undated
      dates: *dates
      role: capitalize(role(splitRoles(part.role)))
      type: nameType(value)
    default: {role: Creator}
    when: value != ""
  - from: DESIGNER
    to: name
    value: &name {text: withoutDates(invert(value)), dates: nameDates(value), type: nameType(value)}
    set: {role: Designer}
  - {from: MAKER, to: name, value: *name, set: {role: Manufacturer}}
  - {from: SELLER, to: name, value: *name, set: {role: Seller}}
  - {from: PUBLISHER, to: publisher}

  # Dates. A second form of the date that is written makes no note.
  - {name: date, from: [DATE_TAKEN, DATE_TAKEN_FREE_TEXT, PUBLICATION_DATE], to: date, value: rad(part)}
  - {name: date_iso, from: [DATE_TAKEN, DATE_TAKEN_FREE_TEXT, PUBLICATION_DATE], to: date_iso, value: edtf(part)}
  - name: publication date
    from: PUBLICATION_DATE
    note: Publication Date
    value: entered(part)
    when: '!secondForm(part, written("date"))'
  - {from: [DATE_TAKEN_FREE_TEXT, PUBLICATION_DATE], drop: a second form of the date, when: 'secondForm(part, written("date")) && record.DATE_TAKEN != ""'}
  - {from: SUBJECT_DATE, to: temporal, value: entered(part)}
  - {from: ACQUISITION_DATE, note: Acquisition Date, value: entered(part)}

  # Subjects. The label says which field a term came from.
  - {from: TOPICAL_SUBJECT, to: topic, value: &term {text: value, authority: 'lookup("authorities", part.authority)'}}
  - {from: KEYWORD, to: topic, set: {label: Keyword}}
  - from: PERSON_PICTURED
    to: topic
    value: {text: value, authority: 'lookup("authorities", part["name authority"])'}
    set: {label: Persons Pictured}
  - {from: FAMILY_PICTURED, to: topic, set: {label: Family Pictured}}
  - {from: CORPORATE_NAME_SUBJECT, to: topic, value: *term, set: {label: Pictured corporate name}}
  - {from: BUILDING_PICTURED, to: topic, value: *term, set: {label: Building Pictured}}
  - {from: EVENT, to: topic, set: {label: Event}}
  - {from: ETHNIC_GROUP, to: topic, value: *term, set: {label: Ethnic Group}}
  - {from: SECTORS, to: topic, value: *term, set: {label: Sectors}}
  - {from: PUZZLE_CATEGORY, to: topic, set: {label: Puzzle category}}
  - {from: GENRE, to: genre, value: *term}

  # Places
  - {from: GEOGRAPHIC_SUBJECT, to: geographic, value: *term}
  - {from: PLACE_NAME, to: geographic, set: {label: Other Place Name}}
  - {from: UNSTRUCTURED_PLACE_NAME, to: geographic, set: {label: Place Name}}
  - to: place
    value:
      continent: record.CONTINENT
      country: record.COUNTRY
      province: record.US_STATE
      county: record.COUNTY
      city: record.CITY
  - {from: PLACE_OF_ORIGIN, to: origin_place}
  - {from: COORDINATES, to: coordinates, value: coordinates(value)}

  # The object
  - {from: [PHOTO_TYPE, PRINT_TYPE], to: form}
  - {from: PRINT_SIZE, to: extent}
  - {from: SIZE, to: extent}
  - {from: LONGEST_DIMENSION_INCHES, to: extent, value: 'labelled("Longest dimension in inches", value)'}
  - to: typeOfResource
    default: three dimensional object
    when: combine("", record.PUZZLE_CATEGORY, record.SOLUTIONS, record.INSTRUCTIONS, values(record.LILLY_LOCATION),
      record["LILLY_LOCATION.drawer number"], record["LILLY_LOCATION.box number"]) != ""
  - {name: still image, to: typeOfResource, default: still image}
  - {to: language, default: zxx, when: '"still image" in written("typeOfResource") && record.LANGUAGE == ""'}

  # Shelving, and what it belongs to
  - {from: PHYSICAL_LOCATION, to: physical_location}
  - from: PHYSICAL_LOCATION_SHELF_BOX_FOLDER
    to: physical_location
    value: combine(", ", labelled("Shelf", value), labelled("Box", part.box), labelled("Folder", part.folder))
  - from: LILLY_LOCATION
    to: physical_location
    value: combine(", ", labelled("Cabinet", value), labelled("Drawer", part["drawer number"]), labelled("Box", part["box number"]))
  - {from: FOLDER, to: physical_location, value: 'labelled("Folder", value)'}
  - {from: RECORD_GROUP, to: fonds}
  - {from: SET, to: host}
  - {from: KUMASI_SET, to: host}

  # Rights. An unticked box says nothing, and never means public domain.
  - {from: USE_RESTRICTIONS, to: rights}
  - {from: COPYRIGHT_OWNER, to: rights, note: Copyright Owner}
  - {from: COPYRIGHT_STATUS, to: in_copyright, set: In Copyright, when: 'checked(value) || rightsLabel(value) == "In Copyright"'}
  - {from: COPYRIGHT_STATUS, drop: an unticked box says nothing, when: unchecked(value)}

  - {from: [STATUS, COLOR_CORRECTION, IMAGE_MAPPING_STATUS, FEATURED], drop: workflow state}
  - {from: ["*.authority", "*.name authority", "*.affiliation authority"], drop: an authority with no place in York's profile}

rest: note
recover: INTERNAL_NOTES

tests:
  - name: a photographer is inverted, and keeps dates and role
    given: {PHOTOGRAPHER: {entered name: Ada M. Lindqvist, birth: 1901, death: 1988, nationality: Swedish}}
    expect:
      name: {text: "Lindqvist, Ada M.", dates: 1901-1988, role: Photographer, type: personal}
      note: "Photographer (nationality): Swedish"
  - name: a studio stays as entered, and an unknown role is kept
    given: {PHOTOGRAPHER_STUDIO: Harbour Studio, CREATOR: {entered name: Pete Ward, role: tea lady}}
    expect: {name: [{text: Harbour Studio, type: corporate}, {text: "Ward, Pete", role: Tea lady}]}
  - name: a date's parts are mapped with it
    given: {DATE_TAKEN: {entered date: 7/4/1940, year: 1940, month: 7, day: 4}, DATE_TAKEN_FREE_TEXT: "July 4, 1940"}
    expect: {date: 4 July 1940, date_iso: 1940-07-04, note: []}
  - name: an approximate year
    given: {DATE_TAKEN: {year: 1950, approximate: "true"}}
    expect: {date: "[ca. 1950]", date_iso: 1950~, note: []}
  - name: an unreadable date keeps its text and gets no ISO form
    given: {DATE_TAKEN_FREE_TEXT: after the flood}
    expect: {date: after the flood, date_iso: []}
  - name: the id is shortened, and kept whole in a note
    given: {id: "http://example.org/harbour/H001", collectionId: harbour}
    expect: {identifier_local: H001, note: "Photocat ID: http://example.org/harbour/H001\nPhotocat collection: harbour"}
  - name: a caption stands in for the title
    given: {CAPTION: Ice on the slip}
    expect: {title: Ice on the slip, title_note: Title taken from the caption.}
  - name: five fields make one place
    given: {COUNTRY: United States, US_STATE: Indiana, COUNTY: Monroe, CITY: Bloomington}
    expect: {place: {country: United States, province: Indiana, county: Monroe, city: Bloomington}}
  - name: a second genre becomes a note, and a local authority is not claimed
    given: {GENRE: [{name: Portraits, authority: shoebox}, {name: Snapshots, authority: gmgpc}]}
    expect: {genre: {text: Portraits, authority: ""}, note: "Genre: Snapshots"}
  - name: private fields and workflow are not written
    given: {TITLE: Pier, DONOR_NAME: A. Donor, INTERNAL_NOTES: "Series: do not publish", STATUS: cataloged}
    expect: {note: [], typeOfResource: still image, language: zxx}
  - name: a puzzle is an object, with no default language
    given: {PUZZLE_CATEGORY: Interlocking}
    expect: {typeOfResource: three dimensional object, language: []}
  - name: an unticked copyright box says nothing
    given: {TITLE: Pier, COPYRIGHT_STATUS: "false"}
    expect: {in_copyright: [], public_domain: [], note: []}
  - name: an unpublished record is skipped
    given: {TITLE: Pier, STATUS: in progress}
    expect: {title: []}
  - name: a plain name among studios may be a studio's
    given: {PHOTOGRAPHER_STUDIO: [Rose Marie, Ada M. Lindqvist]}
    expect: {name: [{text: Rose Marie, type: ""}, {text: "Lindqvist, Ada M.", type: personal}]}
  - name: life dates in a name go to their own part, and a birthday is not lost
    given: {PHOTOGRAPHER: {entered name: Pete Ward, birth: 1931-07-30}, SELLER: Ada Lindqvist (1901-1988)}
    expect:
      name: [{text: "Ward, Pete", dates: 1931-}, {text: "Lindqvist, Ada", dates: 1901-1988}]
      note: "Photographer (birth): 1931-07-30"
  - name: a list of languages or roles comes apart
    given: {LANGUAGE: English and French, CREATOR: {entered name: Pete Ward, role: author/editor}}
    expect: {language: [eng, fre], name: {role: [Author, Editor]}}
  - name: a copyright status that is neither yes nor no is not taken for yes
    given: {COPYRIGHT_STATUS: unknown}
    expect: {in_copyright: [], note: "Has copyright restrictions: unknown"}
  - name: each of several noted notes comes back
    given:
      TITLE: Pier
      INTERNAL_NOTES: |-
        --- public values kept by crosswalk ---
        Target audience: Adult
        Note: One slide
        Note: Faded
        --- end of public values kept by crosswalk ---
    expect: {audience: Adult, note: "One slide\nFaded"}
  - name: a day without a year is shown as such, and has no ISO form
    given: {DATE_TAKEN: {month: 7, day: 4}}
    expect: {date: 4 July, date_iso: [], note: []}
  - name: a shelf mark that names its box is not labelled twice
    given: {PHYSICAL_LOCATION_SHELF_BOX_FOLDER: {box: Box 4, folder: 2}}
    expect: {physical_location: "Box 4, Folder: 2"}
