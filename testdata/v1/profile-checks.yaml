profile: albums
id: number
fields:
  number: {required: true}
  kind: {values: [Album, Print]}
  album: {}
  scan: {required: true, unless: 'record.kind == "Album"'}
  caption: {readAsBlank: [none]}
  owner: {constant: Harbour Archives, fixed: true}
  donor: {private: true}
  maker:
    parts:
      name: {}
      born: {readAsBlank: unknown}
checks:
  scan is a TIFF: {field: scan, pattern: '\.tif$', message: is no TIFF file}
  scan is used once: {field: scan, unique: true, message: belongs to another print}
  short texts: {field: [caption, donor], maxLength: 12, level: warning, message: is too long for a label}
  known maker: {field: maker, values: [Ward, Berg], level: notice, message: is new to the collection}
  album exists: {field: album, when: 'record.kind == "Print"', refers: 'record.kind == "Album"', level: warning, message: names no album}
  album stands alone: {test: 'record.kind != "Album" || record.album == ""', message: an album cannot be in an album}
