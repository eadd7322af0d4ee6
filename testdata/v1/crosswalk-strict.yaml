from: table
to: profile-strict.yaml
strict: true
rules:
  - {from: [Name, Caption], fallback: true, to: title, when: value != "untitled"}
  - {from: Album, to: host, group: album}
  - {from: Album link, to: host.uri, group: album}
  - {from: Ship, to: vessel, value: {text: value, kinds: subdivisions(value)}, set: {authority: local}}
tests:
  - given: {Name: untitled, Caption: Tugs, Album link: "https://example.org/a", Ship: Marigold--1931}
    expect: {title: Tugs, host: {uri: "https://example.org/a"}, vessel: {kinds: topic--temporal}}
