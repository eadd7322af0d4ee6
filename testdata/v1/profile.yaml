# A profile of version 1 with every key. Each later release must load it as it is.
version: 1
profile: letters
description: An imaginary archive's letters
extends: profile-base.yaml
open: false
detect: false
id: number
idAfter: /
unpublished: record.state == "draft"
notes: remarks
notesMarker: kept by crosswalk
xml:
  record: l:letter
  collection: l:letters
  namespaces: {l: "https://example.org/letters"}
  unescape: true
sheet:
  columns: [number, title, writer, writer_role]
  pipe: ¦

fields:
  number: {path: '@number', signs: ["L/"], solr: number_s}
  title: {path: l:title, literal: l:heading, also: [l:caption], aliases: [Heading]}
  writer:
    label: Writer
    repeatable: true
    terms: name
    path: l:writer
    parts:
      text: {required: true, path: l:name, also: [.], literal: l:fullName, signs: ["Captain "], solr: writer_ms}
      role:
        label: Capacity
        path: l:role
        repeatable: true
        column: writer_role
        separator: ","
        blank: none
        vocabulary: relators
        values: [witness mark]
        constant: author
      born: {extra: true, syntax: edtf, path: '@born', attribute: false}
      address: {private: true, multiline: true, path: l:address}
  date: {label: Date, recommended: true, path: l:date}
  leaves: {label: Leaves, join: "-", path: l:leaves, parts: {first: {path: '@first'}, last: {path: '@last'}}}
  topics: {label: Topics, path: l:topics, column: Subjects, separator: ;, blank: "-", attribute: false}
  paper: {label: Paper, extra: true, path: l:paper}
  language: {label: Language, vocabulary: languages, constant: eng, path: l:language}
  owner: {label: Owner, repeatable: true, always: Harbour Archives, path: l:owner}
  scan: {label: Scan, syntax: url, path: l:scan}
  state: {label: State, values: [draft, final, lost], path: l:state}
  remarks: {label: Remarks, private: true, multiline: true, required: false, path: l:remarks}
