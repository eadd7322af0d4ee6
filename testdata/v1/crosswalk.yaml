# A crosswalk of version 1 with every key. Each later release must pass its tests as they are.
version: 1
from: profile.yaml
to: york
extends: crosswalk-base.yaml
remove: [owner]

params:
  fonds: Harbour letters
tables:
  papers: papers.csv
  relators: {penman: scribe}
skip: record.state == "lost"

rules:
  - {name: title, from: title, to: title, value: capitalize(value)}
  - from: writer
    to: name
    value: {text: invert(value), role: capitalize(role(values(part.role)))}
    set: {type: personal}
    default: {role: Correspondent}
  - {from: [date, writer.born], to: date_iso, value: edtf(value), when: value != "n.d."}
  - {from: topics, split: ;, to: subject/topic}
  - {from: paper, to: form, value: 'lookup("papers", value)'}
  - {from: scan, note: Scanned at}
  - {to: fonds, value: params.fonds}
  - {to: typeOfResource, default: text}
  - {from: state, drop: workflow state}

rest: note
recover: remarks

tests:
  - name: a letter
    given:
      number: L/17
      title: to the harbour master
      writer: [{text: Pete Ward, role: penman, address: 4 Pier Road}, Ada Lindqvist]
      date: 22 Oct. 1939
      topics: Dredging; Tolls
      paper: Laid
      scan: https://example.org/17
      owner: Harbour Archives
      state: final
    expect:
      identifier_local: "17"
      title: To the harbour master
      name: [{text: "Ward, Pete", role: Scribe, type: personal}, {text: "Lindqvist, Ada", role: Correspondent}]
      date_iso: 1939-10-22
      topic: [Dredging, Tolls]
      form: laid paper
      fonds: Harbour letters
      typeOfResource: text
      publisher: []
      note: "Scanned at: https://example.org/17\nOwner: Harbour Archives"
  - name: only the marked lines of a private note come back
    given: {remarks: "Edition: private\n--- kept by crosswalk ---\nExtent: 2 leaves\n--- end of kept by crosswalk ---"}
    expect: {extent: 2 leaves, edition: [], note: []}
  - name: a lost letter is skipped
    given: {title: Gone, state: lost}
    expect: {title: []}
  - name: a draft is not published
    given: {title: Soon, state: draft}
    expect: {title: []}
