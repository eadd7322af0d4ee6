# General MODS, with no institution's habits.
from: photocat
to: mods-general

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
  - {from: EXTERNAL_URL, to: identifier_hdl, when: value contains "hdl.handle.net/"}
  - {name: links, from: EXTERNAL_URL, to: url, when: '!used() && value matches "^https?://[^ ]+$"'}

  # Titles and description
  - {from: [TITLE, CAPTION], to: title}
  - {name: source of the title, to: note_typed, set: {text: Title taken from the caption., type: source of title}, when: 'record.TITLE == "" && record.CAPTION != ""'}
  - {from: ABSTRACT, to: abstract}
  - {from: PHOTOGRAPHERS_DESCRIPTION, to: abstract, set: {label: Photographer's Description}, when: 'record.ABSTRACT == "" && !repeats(value, record.TITLE, record.CAPTION)'}
  - {from: PHOTOGRAPHERS_DESCRIPTION, drop: it repeats the title, when: 'repeats(value, record.TITLE, record.CAPTION)'}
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
  # A keyword after a role is a name for which CREATOR had no room.
  - from: KEYWORD
    to: name
    value: {text: 'withoutDates(split(value, ": ", 2)[1])', dates: 'nameDates(split(value, ": ", 2)[1])', role: 'capitalize(split(split(value, ": ")[0], "; "))'}
    when: 'value contains ": " && all(split(split(value, ": ")[0], "; "), {relator(#) != ""})'
  - {from: PUBLISHER, to: publisher}

  # Dates. A second form of the date that is written makes no note.
  - {name: date, from: &taken [DATE_TAKEN, DATE_TAKEN_FREE_TEXT], to: date_created, value: rad(part)}
  - {name: date_iso, from: *taken, to: 'originInfo/dateCreated[@encoding="edtf" and @keyDate="yes"]', value: edtf(part), when: isFirst()}
  - {name: publication date, from: PUBLICATION_DATE, to: date_iso, value: rad(part)}
  - from: [DATE_TAKEN_FREE_TEXT, PUBLICATION_DATE]
    drop: a second form of the date
    when: secondForm(part, concat(written("date"), written("date_created"))) && record.DATE_TAKEN != ""
  - {from: SUBJECT_DATE, to: temporal, value: entered(part)}
  - {from: ACQUISITION_DATE, note: Acquisition Date, value: entered(part)}

  # Subjects. The label says which field a term came from.
  - {from: TOPICAL_SUBJECT, to: topic, value: &term {text: value, authority: 'lookup("authorities", part.authority)'}}
  - {from: KEYWORD, to: topic, set: {label: Keyword}, when: 'value not contains ": " || !used()'}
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
  - {from: PHYSICAL_DESCRIPTION, to: extent, when: 'record.PRINT_SIZE == "" && isExtent(value)'}
  - {name: physical description, from: PHYSICAL_DESCRIPTION, to: physical_note, when: '!used()'}
  - {from: SIZE, to: extent}
  - {from: LONGEST_DIMENSION_INCHES, to: extent, value: 'labelled("Longest dimension in inches", value)'}
  - to: typeOfResource
    default: three dimensional object
    when: combine("", record.PUZZLE_CATEGORY, record.SOLUTIONS, record.INSTRUCTIONS, values(record.LILLY_LOCATION),
      record["LILLY_LOCATION.drawer number"], record["LILLY_LOCATION.box number"]) != ""
  - {name: still image, to: typeOfResource, default: still image}

  # Shelving, and what it belongs to
  - {from: PHYSICAL_LOCATION, to: physical_location}
  - from: PHYSICAL_LOCATION_SHELF_BOX_FOLDER
    to: physical_location
    value: combine(", ", labelled("Shelf", value), labelled("Box", part.box), labelled("Folder", part.folder))
  - from: LILLY_LOCATION
    to: physical_location
    value: combine(", ", labelled("Cabinet", value), labelled("Drawer", part["drawer number"]), labelled("Box", part["box number"]))
  - {from: FOLDER, to: physical_location, value: 'labelled("Folder", value)'}
  - {name: record group, from: RECORD_GROUP, to: host, set: {label: Record group}}
  - {from: SET, to: host}
  - {from: KUMASI_SET, to: host}
  - {name: series, from: SERIES, to: related, value: {title: value, section: record.SUBSERIES}, set: {type: series}}
  - {name: provenance, from: PROVENANCE, to: note_typed, set: {type: ownership}}
  - {name: call number, from: CALL_NUMBER, to: shelf_locator}
  - {name: accession number, from: ACCESSION_NUMBER, to: identifier, set: {type: accession number}}

  # Rights. An unticked box says nothing, and never means public domain.
  - {from: USE_RESTRICTIONS, to: rights}
  - {from: COPYRIGHT_OWNER, to: rights, note: Copyright Owner}
  - name: copyright status
    from: COPYRIGHT_STATUS
    to: rights
    set: {text: In Copyright, uri: "http://rightsstatements.org/vocab/InC/1.0/"}
    when: checked(value) || rightsLabel(value) == "In Copyright"
  - {from: COPYRIGHT_STATUS, drop: an unticked box says nothing, when: unchecked(value)}

  - {from: [STATUS, COLOR_CORRECTION, IMAGE_MAPPING_STATUS, FEATURED], drop: workflow state}
  - {from: ["*.authority", "*.name authority", "*.affiliation authority"], drop: an authority that MODS has no code for}

rest: note
unrepeated: [title, identifier_local]
recover: INTERNAL_NOTES

tests:
  - name: a photograph is created on its day, and no language is supplied
    given: {DATE_TAKEN: {year: 1940, month: 7, day: 4}, PUBLICATION_DATE: "1941"}
    expect:
      date_created: 4 July 1940
      'originInfo/dateCreated[@encoding="edtf" and @keyDate="yes"]': 1940-07-04
      date_iso: "1941"
      date: []
      language: []
  - name: a record group is a host
    given: {RECORD_GROUP: Harbour Commission}
    expect: {host: {title: Harbour Commission, label: Record group}}
