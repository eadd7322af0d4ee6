from: uoft
to: york
strict: true

params:
  namespace: york   # taken off the front of a PID

tables:
  relators: {autograph: autograph, book label: book label, bookstamp: bookstamp, stenographer: stenographer}
  # A collection is not a type of resource in MODS.
  types:
    text: text
    cartographic: cartographic
    still image: still image
    artifact: three dimensional object
    mixed material: mixed material

rules:
  # Identifiers. A PID of another namespace stays whole.
  - {name: identifier, to: identifier_local, value: 'trimPrefix(id, params.namespace + ":")'}
  - {from: pid, note: PID, when: '!hasPrefix(value, params.namespace + ":") && value not matches "^[a-z][a-z0-9.-]*:[A-Za-z0-9._~-]+$"'}
  - from: url_permalink
    drop: it follows from the PID
    when: (hasPrefix(id, params.namespace + ":") || id matches "^[a-z][a-z0-9.-]*:[A-Za-z0-9._~-]+$") && value == "https://collections.library.utoronto.ca/view/" + id
  - {from: alternate_identifier, to: identifier_hdl, when: value contains "hdl.handle.net"}
  - {from: alternate_identifier, to: identifier_other, when: value not contains "hdl.handle.net"}

  # Titles
  - {from: title, to: title}
  - {from: title_alternative, to: title_alternative}
  - {from: title_translated, to: title_translated}
  - {from: title_uniform, to: title_uniform}

  # Names
  - name: names
    from: creator_contributor
    to: name
    value:
      text: 'withoutDates(invertTyped(value, attribute("type") in ["corporate", "conference"] ? "corporate" : ""))'
      dates: nameDates(value)
      role: capitalize(role(splitRoles(values(part.role))))
      type: 'attribute("type") in ["personal", "corporate", "conference"] ? attribute("type") : nameType(value)'
      valueURI: part.viaf
      authority: 'part.viaf contains "viaf.org" ? "viaf" : ""'
    when: value != ""
  - {from: publisher, to: publisher}

  # Dates
  - {name: date, from: date_full, to: date, value: rad(value)}
  - {name: date_iso, from: date_full, to: date_iso, value: edtf(value), when: value == record.date_full}
  - {from: date_facet, drop: it follows from the date, when: 'value in facets(record.date_full) || secondForm(value, [record.date_full])'}

  # Kind and form
  - {from: type_of_resource, to: typeOfResource, value: 'lookup("types", value)', when: 'lookup("types", value) != ""'}
  - {from: genre, to: genre}
  - {from: form_marcform, to: form, set: {authority: marcform}}
  - {from: form_gmd, to: form, set: {authority: gmd}}
  - {from: extent, to: extent}
  - {from: language_code, to: language, value: 'languageCode(splitLanguages(value ?? part.text))'}
  - {from: language_text, drop: it follows from the code, when: 'languageCode(value) != "" && languageCode(value) == languageCode(part.code)'}
  - {to: language, default: zxx, when: '"still image" in written("typeOfResource") && record.language_code + record.language_text == ""'}

  # Subjects and places
  - {from: subject_topic, to: topic}
  - {from: subject_topic_mesh, to: topic, set: {authority: mesh}}
  # On a photograph that nobody published, the place is the one shown. Otherwise it is where the item was made.
  - from: placeterm_text
    to: place
    value: {city: 'placeLevels(value)[0]', province: 'placeLevels(value)[1]', country: 'placeLevels(value)[2]'}
    when: isFirst() && record.type_of_resource == "still image" && record.publisher == ""
  - {from: placeterm_text, to: geographic, when: 'record.type_of_resource == "still image" && record.publisher == "" && !used()'}
  - {from: placeterm_text, to: origin_place, when: '!used()'}
  - {name: country, from: placeterm_code, to: origin_country, value: marcCountry(value), when: 'value != "xx" && (record.placeterm_text == "" || len(written("origin_place")) > 0)'}
  - {from: placeterm_code, drop: it follows from the place, when: 'value == "xx" || len(written("origin_place")) == 0 && value in marcCountry(values(record.placeterm_text))'}
  - {from: coordinates, to: coordinates, value: coordinates(value)}

  # Description and notes. The holding institution becomes a labelled note: York's location is a box.
  # So do related materials, unless a label says that the item is part of them.
  - from: description
    to: abstract
    value: 'trimPrefix(value, "Photographer''s Description: ")'
    set: {label: Photographer's Description}
    when: 'hasPrefix(value, "Photographer''s Description: ")'
  - {from: description, to: abstract, when: '!used()'}
  - {from: note, to: note}
  - {from: publication_note, to: note_publications}
  - {from: part_of, to: fonds}

  # Rights
  - {from: rights_note, to: rights}
  - {from: rights_facet, to: in_copyright, set: In Copyright, when: 'rightsURI(value) == rightsURI("In Copyright")'}
  - {from: rights_facet, to: public_domain, set: Public Domain, when: 'lower(value) == "public domain" || rightsURI(value) contains "publicdomain/mark"'}
  - {from: rights_note, to: in_copyright, set: In Copyright, when: 'record.rights_facet == "" && rightsStatus(value) == "In Copyright"'}
  - {from: rights_note, to: public_domain, set: Public Domain, when: 'record.rights_facet == "" && hasPrefix(rightsStatus(value), "Public Domain")'}
  - {from: rights_facet, to: rights.uri, value: rightsURI(value), when: '!used() && rightsURI(value) != "" && len(values(record.rights_note)) == 1'}

  - {from: [image, ocr, thumbnail, object_model, viewing_direction, "digitized?"], drop: it describes the old system}

rest: note
unrepeated: [title, identifier_local]
recover: [note, physical_description_note, related_materials_note]

tests:
  - name: each role stays with its name
    given:
      creator_contributor:
        - {text: "Lindqvist, Ada, 1901-1988", role: author}
        - {text: Harbour Press}
        - {text: Pete Ward, role: [editor, translator]}
    expect:
      name:
        - {text: "Lindqvist, Ada", dates: 1901-1988, role: Author, type: personal}
        - {text: Harbour Press, role: [], type: corporate}
        - {text: "Ward, Pete", role: [Editor, Translator]}
  - name: the namespace comes off, and what follows from other columns makes no note
    given:
      pid: york:ASC1
      url_permalink: https://collections.library.utoronto.ca/view/york:ASC1
      date_full: "[ca. 1950]"
      date_facet: 1950s
      language_code: {code: fre, text: French}
    expect: {identifier_local: ASC1, date: "[ca. 1950]", date_iso: 1950~, language: fre, note: []}
  - name: the holding institution is no box number
    given: {holding_institution: Harbour Archives}
    expect: {physical_location: [], note: "Holding institution: Harbour Archives"}
  - name: what describes the old system is dropped, and a credit is no funding
    given: {object_model: Page, member_of: "harbour:book1", image: /srv/p1.tif, "digitized?": Digitized, credit: Harbour Archives}
    expect: {typeOfResource: [], note_funding: [], note: "Credit: Harbour Archives\nMember of: harbour:book1"}
  - name: labelled notes go back to their fields
    given:
      note: ["Physical location: 7", "County: York", Seen in 1990]
      physical_description_note: "Form: photonegative"
      part_of: Harbour fonds
      related_materials_note: "Finding aid: https://example.org/fonds"
    expect:
      physical_location: "7"
      place: {county: York}
      form: photonegative
      fonds: {title: Harbour fonds, finding_aid: "https://example.org/fonds"}
      host: []
      note: Seen in 1990
  - name: a page range is one note
    given: {pages: {start: 10, end: 35}}
    expect: {note: "Pages: 10-35"}
  - name: a related item is not taken for the host
    given: {related_materials_note: [Logbook of the Marigold, "Part of: Pier album"]}
    expect: {host: Pier album, note: "Related materials: Logbook of the Marigold"}
  - name: a noted ISO date beats the one that follows from the display date
    given: {date_full: 7 August 1964, note: "Date issued: 1964-08-14"}
    expect: {date: 7 August 1964, date_iso: 1964-08-14, note: []}
  - name: a noted part finds its name, which was inverted on the way
    given:
      creator_contributor: [Harbour Press, "Ward, Pete"]
      note: ["Name: Pete Ward", "Name (affiliation): Pilots Association"]
    expect: {name: [Harbour Press, {text: Pete Ward, affiliation: Pilots Association}], note: []}
  - name: a noted part finds its name, which was parted from its dates
    given:
      creator_contributor: ["Ward, Pete, 1870-1944", "Ward, Pete, 1931-2004"]
      note: ["Name: Ward, Pete, 1931-2004", "Name (affiliation): Pilots Association"]
    expect: {name: [{dates: 1870-1944, affiliation: ""}, {dates: 1931-2004, affiliation: Pilots Association}], note: []}
  - name: a note that only looks like a field's stays a note
    given: {note: "Language: Text in English and French."}
    expect: {language: [], note: "Language: Text in English and French."}
  - name: the century of a date makes no note
    given: {date_full: "1450", date_facet: 15th century}
    expect: {date: "1450", note: []}
  - name: the place on a photograph is one whole hierarchy
    given: {type_of_resource: still image, placeterm_text: "Gary, Indiana, United States", placeterm_code: inu, note: "County: Lake"}
    expect: {place: {country: United States, province: Indiana, county: Lake, city: Gary}, origin_place: [], origin_country: [], note: []}
  - name: or a subject where its levels are not sure
    given: {type_of_resource: still image, placeterm_text: "Bavaria, Germany"}
    expect: {place: [], geographic: "Bavaria, Germany"}
  - name: a display date follows RAD
    given: {date_full: 1988/05}
    expect: {date: May 1988, date_iso: 1988-05}
  - name: a number that is the id by chance is kept
    given: {pid: "york:3", issue: 3}
    expect: {identifier_local: "3", note: "Issue: 3"}
