from: york
to: uoft

params:
  namespace: york   # of the PID

tables:
  # The roles that U of T adds to the MARC relators.
  relators: {autograph: autograph, book label: book label, bookstamp: bookstamp, stenographer: stenographer}
  # Sound, video and music have no term at U of T.
  types:
    text: text
    cartographic: cartographic
    still image: still image
    three dimensional object: artifact
    mixed material: mixed material

rules:
  # Identifiers
  - {name: pid, to: pid, value: 'pid(params.namespace, id)'}
  - name: permalink
    to: url_permalink
    value: '"https://collections.library.utoronto.ca/view/" + written("pid")[0]'
    when: len(written("pid")) > 0
  - {from: identifier_local, note: Local identifier, when: 'pid("x", value) != "x:" + value'}
  - {from: identifier_hdl, to: alternate_identifier}
  - {from: identifier_other, to: alternate_identifier}
  - {from: identifier, to: lccn_identifier, when: 'part.type == "lccn" && part.invalid == ""'}
  - {from: identifier.type, drop: the column says it, when: 'value == "lccn" && part.invalid == ""'}
  - from: identifier
    to: alternate_identifier
    value: 'combine(": ", part.label ?? part.type, value)'
    when: part.type != "lccn" && part.invalid == ""
  - {from: identifier.type, drop: the label says it, when: 'part.label != "" && part.invalid == ""'}

  # Titles
  - {from: title, to: title, value: 'combine(" : ", value, record.subtitle)'}
  - {from: title_alternative, to: title_alternative, value: &title {text: 'combine(" : ", value, part.subtitle)', lang: languageTag(part.lang)}}
  - {from: title_translated, to: title_translated, value: *title}
  - {from: title_uniform, to: title_uniform, value: *title}

  # Names
  - name: names
    from: name
    to: creator_contributor
    value:
      text: 'heading(invertTyped(value, part.type), part.address, part.dates)'
      role: role(splitRoles(values(part.role)))
      viaf: 'part.valueURI contains "viaf.org" ? part.valueURI : ""'
    when: value != ""
  - {from: name.viaf, to: viaf_name_identifier, when: 'value contains "viaf.org" && part.text != "" && part.valueURI not contains "viaf.org"'}
  - {from: publisher, to: publisher}

  # Dates. In real records dateCreated is mostly the day of the scan, so it comes last.
  - {name: display date, from: date, to: date_full, value: 'edtf(value) == value ? rad(value) : value'}
  - name: date
    from: [date_iso, date_span, date_coded, date_created, created_span]
    to: date_full
    value: rad(part)
    when: record.date == ""
  - {name: facets, from: [date, date_iso, date_span, date_coded, date_created, created_span], to: date_facet, value: facets(part)}
  - {from: date_iso, to: date_facet, value: facets(part), when: 'len(written("date_facet")) == 0'}
  - {from: date_iso, note: Date issued, value: entered(part), when: 'part.qualifier != "" && !secondForm(part, written("date_full"))'}
  - {from: date_span, note: Dates issued, value: rad(part), when: '!secondForm(part, written("date_full"))'}
  - from: [date_iso, date_span, date_coded, date_created, created_span]
    drop: a second form of the date
    when: secondForm(part, written("date_full"))

  # Kind and form
  - {from: typeOfResource, to: type_of_resource, value: 'lookup("types", resourceType(value))', when: 'lookup("types", resourceType(value)) != ""'}
  - {from: genre, to: genre}
  - {from: form, to: form_marcform, when: part.authority == "marcform"}
  - {from: form, to: form_gmd, when: part.authority == "gmd"}
  - {from: form, to: physical_description_note, note: Form, when: 'part.authority not in ["marcform", "gmd"]'}
  - {from: extent, to: extent}
  - {from: physical_note, to: physical_description_note, value: 'labelled(part.label, value)'}
  - {from: media_type, to: physical_description_note, note: Media type}
  - {from: digital_origin, to: physical_description_note, note: Digital origin}
  - {from: quality, to: physical_description_note, note: Reformatting quality}
  - {from: edition, to: edition}
  - from: issuance
    to: issuance
    value: lower(value)
    when: lower(value) in ["monographic", "single unit", "multipart monograph", "continuing", "serial"]
  - {from: language, to: language_code, value: {code: languageCode(splitLanguages(value)), text: languageName(splitLanguages(value))}}
  - {to: object_model, default: Image, when: '"still image" in written("type_of_resource")'}
  - to: language_code
    default: {code: zxx, text: No linguistic content}
    when: '"still image" in written("type_of_resource") && record.language == ""'

  # Subjects
  - {from: topic, to: subject_topic, when: part.authority != "mesh"}
  - {from: topic, to: subject_topic_mesh, when: part.authority == "mesh"}
  - {from: subject_name, to: subject_topic, value: 'heading(value, part.address, part.dates)'}
  - {from: subject_title, to: subject_topic, value: 'combine(". ", value, part.section)'}
  - {from: geographic, to: subject_topic}
  - {from: temporal, to: subject_topic}
  - {from: temporal_span, to: subject_topic, value: rad(part)}
  - {from: occupation, to: subject_topic}
  - {from: subject_genre, to: subject_topic}

  # Places. The levels that these leave out become labelled notes.
  - {from: place, to: placeterm_text, value: 'combine(", ", part.city, part.province, part.country)'}
  - {from: place, to: placeterm_code, value: 'marcCountry(combine(", ", part.province, part.country))'}
  - {from: origin_place, to: placeterm_text}
  - {from: origin_country, to: placeterm_code, value: marcCountry(value)}
  - {from: origin_place, to: placeterm_code, value: marcCountry(value), when: 'record.origin_country == "" && marcCountry(value) != ""'}
  - {from: coordinates, to: coordinates}
  - {from: scale, to: scale}
  - {from: projection, to: projection}

  # Description and notes. An abstract that is labelled as something else, such as a transcript, says so.
  - {from: abstract, to: description, when: 'part.label == "" || lower(part.label) in ["abstract", "description", "scope and content", "summary"]'}
  - {from: abstract.label, to: description, value: 'labelled(value, part.text)', when: 'lower(value) not in ["abstract", "description", "scope and content", "summary"]'}
  - {from: abstract.label, drop: the field says it, when: 'lower(value) in ["abstract", "description", "scope and content", "summary"]'}
  - {from: contents, to: table_of_contents}
  - {from: note, to: note}
  - {from: note_publications, to: publication_note}
  - {from: note_funding, to: credit}
  - {from: note_typed, to: statement_of_responsibility, when: part.type == "statement of responsibility"}
  - from: note_typed
    to: note
    value: labelled(part.label ?? part.type, value)
    when: part.type != "statement of responsibility"
  - {from: url, to: related_materials_note, value: 'labelled(part.label, value)'}

  # What it belongs to. A box number becomes a labelled note: it is no holding institution.
  - {from: fonds, to: part_of}
  - {from: fonds.finding_aid, to: related_materials_note, note: Finding aid, when: isFirst()}
  - {from: host, to: related_materials_note, note: Part of}
  - {from: host.identifier, to: related_materials_note, note: Part of (identifier), when: &titled 'part.title != "" || record.host == ""'}
  - {from: host.uri, to: related_materials_note, note: Part of (uri), when: *titled}
  - {from: volume, to: volume}
  - {from: issue, to: issue}
  - {from: pages, to: pages}
  - {from: related, to: part_of_series, when: part.type == "series"}
  - from: related
    to: part_of_constituent
    value: {title: value, creator: 'combine("; ", values(part.name))'}
    when: part.type == "constituent"
  - {from: related.type, drop: the column says it, when: 'value in ["series", "constituent"]'}

  # Rights. Beside a statement's URI, words of its own are a rights note.
  - {from: rights, to: rights_note}
  - {from: in_copyright, to: rights_facet, set: In Copyright, when: '!unchecked(value)'}
  - {from: public_domain, to: rights_facet, set: Public Domain, when: '!unchecked(value)'}
  - {from: in_copyright, to: rights_note, when: &worded '!checked(value) && !unchecked(value) && rightsURI(value) == ""'}
  - {from: public_domain, to: rights_note, when: *worded}
  - {from: rights.uri, to: rights_facet, value: rightsLabel(value), when: rightsLabel(value) != ""}
  - {from: rights.uri, note: Rights statement (uri)}
  - {from: [in_copyright, public_domain], drop: an answer of No says nothing, when: unchecked(value)}

  - {from: [record_identifier, record_info], drop: it describes the old record}
  - from: ["*.authority", "*.authorityURI", "*.valueURI", name.type, name.roleURI, subject_name.type, note_typed.type,
      topic.label, geographic.label, host.label]
    drop: a qualifier that U of T has no column for

rest: note
recover: note

tests:
  - name: names stay aligned with their roles, and only people are inverted
    given:
      name:
        - {text: Ada Lindqvist, dates: 1901-1988, role: [Photographer, Editor], valueURI: "http://viaf.org/viaf/1"}
        - {text: Harbour Evening Post}
        - {text: Ward Young, type: corporate, role: Publisher}
    expect:
      creator_contributor:
        - {text: "Lindqvist, Ada, 1901-1988", role: [photographer, editor], viaf: "http://viaf.org/viaf/1"}
        - {text: Harbour Evening Post, role: []}
        - {text: Ward Young, role: publisher}
      note: []
  - name: the facet comes from the photograph, not from the scan
    given: {date: 18 March 1964, date_iso: 1964-03-18, date_created: 2008-11-19}
    expect: {date_full: 18 March 1964, date_facet: 1960s, note: "Date created: 2008-11-19"}
  - name: the ISO date stands in for a missing display date
    given: {date_iso: 1964-03}
    expect: {date_full: March 1964, date_facet: 1960s, note: []}
  - name: a PID takes the namespace, and the id that it cannot hold is kept
    given: {identifier_local: 1974-002 / 83}
    expect: {pid: "york:1974-002_83", note: "Local identifier: 1974-002 / 83"}
  - name: a title takes its subtitle
    given: {title: Ice, subtitle: the winter of 1934}
    expect: {title: "Ice : the winter of 1934"}
  - name: sound has no type at U of T
    given: {typeOfResource: sound recording-musical}
    expect: {type_of_resource: [], object_model: [], note: "Type of resource: sound recording-musical"}
  - name: a box number is no holding institution
    given: {physical_location: 1974-002 / 083}
    expect: {holding_institution: [], note: "Physical location: 1974-002 / 083"}
  - name: a place has its narrowest code, and its other levels are notes
    given: {place: {continent: North America, country: Canada, province: Ontario, city: Toronto}}
    expect: {placeterm_text: "Toronto, Ontario, Canada", placeterm_code: onc, note: "Continent: North America"}
  - name: a labelled line goes back to its column, and other lines stay
    given: {note: "Call number: MS 41\nWeather: fair"}
    expect: {call_number: MS 41, note: "Weather: fair"}
  - name: No is not a rights status
    given: {in_copyright: "No", public_domain: "Yes"}
    expect: {rights_facet: Public Domain}
  - name: the words beside a rights URI are kept
    given: {in_copyright: Held by the estate until 2058.}
    expect: {rights_facet: In Copyright, rights_note: Held by the estate until 2058.}
  - name: two languages in one term
    given: {language: "eng, bur"}
    expect: {language_code: [{code: eng, text: English}, {code: bur, text: Burmese}]}
  - name: an issuance that U of T does not know is a note
    given: {issuance: newsletter}
    expect: {issuance: [], note: "Issuance: newsletter"}
  - name: a PID of another namespace comes back, and leaves no note
    given: {identifier_local: "harbour:G12", note: "PID: harbour:G12"}
    expect: {pid: "harbour:G12", note: []}
  - name: a standard statement is a facet, and its URI is kept
    given: {rights: {text: Free to use., uri: "http://rightsstatements.org/vocab/NoC-US/1.0/"}}
    expect:
      rights_facet: No Copyright - United States
      note: "Rights statement (uri): http://rightsstatements.org/vocab/NoC-US/1.0/"
