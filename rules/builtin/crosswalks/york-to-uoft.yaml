# York's habits, over the crosswalk from general MODS.
extends: mods-to-uoft
from: york
strict: true

params:
  namespace: york

tables:
  notes: {titleSrc: Source of the title, formsPartOfTIF: Forms part of, formsPartOfPDF: Forms part of}

# A box number is no holding institution, so it becomes a labelled note.
# The rules that fill what is still empty come again below, after York's own.
# Real notes of the type ownership mostly list related items.
remove: [holding institution, former owners, status in the text, rights text]

rules:
  # A local identifier that is a PID came from one, and stays one.
  - {name: pid, to: pid, value: 'params.namespace == "york" && id matches "^[a-z][a-z0-9.-]*:[A-Za-z0-9._~-]+$" ? id : pid(params.namespace, id)'}
  - {name: unusable identifier, from: identifier_local, note: Local identifier, when: 'pid("x", value) != "x:" + value && value not in written("pid")'}

  # dateOther is the date for display, and dateIssued its ISO form.
  - {name: date, from: [date, date_iso, date_span, date_coded], to: date_full, value: rad(part), when: 'len(written("date_full")) == 0'}
  - {name: facet of the ISO form, from: date_iso, to: date_facet, value: facets(part), when: 'len(written("date_facet")) == 0'}
  # In real records dateCreated is mostly the day of the scan.
  - name: late date
    from: date_created
    to: date_full
    value: warn(rad(part), "is the only date, and may be that of the scan")
    when: len(written("date_full")) == 0 && earliest(part) >= "1995" && record.typeOfResource == "still image"
  - {name: only date, from: [date_created, created_span], to: date_full, value: rad(part), when: 'len(written("date_full")) == 0'}
  - {from: [date_created, created_span], to: date_facet, value: facets(part), when: used()}
  - name: scan
    from: date_created
    note: Date digitized
    when: earliest(part) >= "1995" && laterThan(part, written("date_full"), record.date_iso)

  # York's own types of note
  - {name: other notes, from: note_typed, to: note, value: 'labelled(part.label ?? (part.type in ["titleSrc", "formsPartOfTIF", "formsPartOfPDF"] ? lookup("notes", part.type) : part.type), value)', when: '!used() && (part.type != "ownership" || value not matches "ASC ?[0-9]")'}
  - {from: note_typed, to: related_materials_note, value: 'labelled("Related items", value)', when: '!used()'}

  # The fonds is the larger collection.
  - {name: larger item, from: host, to: related_materials_note, note: Part of}
  - {name: identifier of the larger item, from: host.identifier, to: related_materials_note, note: Part of (identifier), when: &titled 'part.title != "" || record.host == ""'}
  - {name: address of the larger item, from: host.uri, to: related_materials_note, note: Part of (uri), when: *titled}
  - {from: fonds, to: part_of}
  - {from: fonds.finding_aid, to: related_materials_note, note: Finding aid, when: isFirst()}

  # The form's two questions about rights. Words other than Yes and No are a rights note.
  - {from: in_copyright, to: rights_facet, set: In Copyright, when: '!unchecked(value)'}
  - {from: public_domain, to: rights_facet, set: Public Domain, when: '!unchecked(value)'}
  - {from: in_copyright, to: rights_note, when: &worded '!checked(value) && !unchecked(value) && rightsURI(value) == ""'}
  - {from: public_domain, to: rights_note, when: *worded}
  - {name: last status in the text, to: rights_facet, value: 'rightsStatus(combine("\n", written("rights_note")))', when: 'len(written("rights_facet")) == 0'}
  - {name: last rights text, to: rights_note, value: 'written("rights_facet")', when: 'len(written("rights_note")) == 0'}
  - {from: [in_copyright, public_domain], drop: an answer of No says nothing, when: unchecked(value)}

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
    expect: {date_full: 18 March 1964, date_facet: 1960s, note: "Date digitized: 2008-11-19"}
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
  - name: a place has its narrowest code, and its continent follows
    given: {place: {continent: North America, country: Canada, province: Ontario, city: Toronto}}
    expect: {placeterm_text: "Toronto, Ontario, Canada", placeterm_code: onc, note: []}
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
  - name: a standard statement is a facet, from which its URI follows
    given: {rights: {text: Free to use., uri: "http://rightsstatements.org/vocab/NoC-US/1.0/"}}
    expect:
      rights_facet: No Copyright - United States
      note: []
  - name: a display date follows RAD
    given: {date: 1988/05, date_created: 1988-05-04}
    expect: {date_full: May 1988, note: "Date created: 1988-05-04"}
  - name: a late date that is the only one is used
    given: {typeOfResource: still image, date_created: 2008-11-19}
    expect: {date_full: 19 November 2008, date_facet: 2000s, note: []}
  - name: a status fills the required text
    given: {public_domain: "Yes"}
    expect: {rights_facet: Public Domain, rights_note: Public Domain}
  - name: an ISO date is kept beside a display date that says nothing
    given: {date: undated, date_iso: 1967-01-09}
    expect: {date_full: undated, date_facet: 1960s, note: "Date issued: 1967-01-09"}
  - name: a note of ownership that lists items names no owner
    given: {note_typed: [{text: "ASC1, ASC2", type: ownership}, {text: Gift of the pilots, type: ownership}]}
    expect: {related_materials_note: "Related items: ASC1, ASC2", note: "Ownership: Gift of the pilots"}
  - name: a PID needs no note to come back
    given: {identifier_local: "harbour:G12"}
    expect: {pid: "harbour:G12", url_permalink: "https://collections.library.utoronto.ca/view/harbour:G12", note: []}
