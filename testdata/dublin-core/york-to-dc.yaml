# York's MODS as simple Dublin Core, with no Go code:
#   crosswalk convert --rules york-to-dc.yaml -o dc/ york.xml
from: york
to: dc.yaml

tables:
  # The DCMI Type Vocabulary.
  types:
    text: Text
    notated music: Text
    cartographic: Image
    still image: StillImage
    moving image: MovingImage
    sound recording: Sound
    sound recording-musical: Sound
    sound recording-nonmusical: Sound
    three dimensional object: PhysicalObject
    software, multimedia: Software
    mixed material: Collection
  # The roles that make a name a creator. Any other makes it a contributor.
  creators:
    {architect: x, artist: x, author: x, cartographer: x, composer: x, creator: x, interviewee: x, photographer: x}

rules:
  # Identifiers. The first names the record's file.
  - {to: identifier, value: id}
  - {from: identifier_hdl, to: identifier}
  - {from: identifier_other, to: identifier}
  - {from: identifier, to: identifier, when: part.invalid == ""}
  - {from: url, to: identifier}

  # Titles
  - {from: title, to: title, value: 'combine(" : ", value, record.subtitle)'}
  - {from: title_alternative, to: title, value: &title 'combine(" : ", value, part.subtitle)'}
  - {from: title_translated, to: title, value: *title}
  - {from: title_uniform, to: title, value: *title}

  # Names. A name with no role is taken for a creator, as a main entry is.
  - from: name
    to: creator
    value: &heading heading(value, part.address, part.dates)
    when: part.role == "" || any(values(part.role), lookup("creators", relator(#)) != "")
  - from: name
    to: contributor
    value: *heading
    when: part.role != "" && none(values(part.role), lookup("creators", relator(#)) != "")
  - {from: publisher, to: publisher}

  # Dates. dateCreated comes last: in York's records it is mostly the day of scanning.
  - {from: [date, date_iso, date_span, date_created], to: date, value: 'edtf(part) ?? value'}
  - {from: date_iso, drop: a second form of the date, when: 'secondForm(part, written("date"))'}

  # Subjects and places
  - {from: topic, to: subject}
  - {from: subject_name, to: subject, value: *heading}
  - {from: subject_title, to: subject}
  - {from: classification, to: subject}
  - {from: geographic, to: coverage}
  - {from: temporal, to: coverage}
  - from: place
    to: coverage
    value: combine(", ", part.citySection, part.city, part.county, part.region, part.province, part.country, value)
  - {from: coordinates, to: coverage}

  # Kind and form
  - {from: typeOfResource, to: type, value: 'lookup("types", resourceType(value))'}
  - {from: genre, to: type}
  - {from: form, to: format}
  - {from: extent, to: format}
  - {from: media_type, to: format}
  - {from: language, to: language, value: languageCode(value)}

  # Description
  - {from: abstract, to: description}
  - {from: contents, to: description}
  - {from: note, to: description}
  - {from: note_typed, to: description, value: 'labelled(part.label ?? part.type, value)'}

  # What it belongs to
  - {from: fonds, to: source}
  - {from: fonds.finding_aid, to: relation}
  - {from: host, to: relation}
  - {from: host.uri, to: relation}

  # Rights
  - {from: rights, to: rights}
  - {from: rights.uri, to: rights}
  - {from: in_copyright, to: rights, value: rightsURI("In Copyright"), when: '!unchecked(value)'}
  - {from: public_domain, to: rights, set: Public domain, when: '!unchecked(value)'}

  - {from: [name.role, name.type, note_typed.type, topic.label, geographic.label, '*.authority', '*.authorityURI', '*.valueURI', '*.lang'], drop: simple Dublin Core has no qualifiers}
  - {from: [record_info, record_identifier], drop: it describes the old record}

rest: description

tests:
  - name: a role decides between creator and contributor
    given:
      name:
        - {text: "Lindqvist, Ada M.", dates: 1901-1988, role: Photographer}
        - {text: Harbour Press, role: Printer}
        - {text: "Ward, Pete"}
    expect:
      creator: ["Lindqvist, Ada M., 1901-1988", "Ward, Pete"]
      contributor: Harbour Press
      description: []
  - name: a subtitle joins its title
    given: {title: Ice on the slip, subtitle: a winter album}
    expect: {title: "Ice on the slip : a winter album"}
  - name: one date is written, in its ISO form
    given: {date: "[ca. 1950]", date_iso: 1950~}
    expect: {date: 1950~, description: []}
  - name: the day of scanning is not the date
    given: {date: 22 October 1939, date_created: 2012-02-07}
    expect: {date: 1939-10-22, description: "Date created: 2012-02-07"}
  - name: a date that cannot be read stays as entered
    given: {date: after the flood}
    expect: {date: after the flood}
  - name: the levels of a place make one text
    given: {place: {country: Canada, province: Ontario, city: Port Colborne}}
    expect: {coverage: "Port Colborne, Ontario, Canada"}
  - name: the type is DCMI's, and the genre follows it
    given: {typeOfResource: still image, genre: {text: Postcards, authority: gmgpc}}
    expect: {type: [StillImage, Postcards], description: []}
  - name: what has no element is kept with its label
    given: {physical_location: "7"}
    expect: {description: "Physical location: 7"}
