profile: harbour
extends: mods-general
inherited: extra
strict: true
signs: [harbour.example.org]
privateNotes: [staff only]
sheet: {paths: true}
fields:
  title: {required: true}
  vessel:
    label: Vessel
    after: topic
    heading: true
    path: subject[@displayLabel="Vessel"]
    wider: ['subject[@displayLabel="Ship"]']
    parts:
      text: {path: topic, wider: [genre]}
      kinds: {describes: true}
      authority: {path: '@authority', qualifies: true}
  script: {label: Script, describes: true, qualifies: false, path: 'note[@type="script"]'}
