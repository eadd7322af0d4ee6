# The profile that profile.yaml extends.
version: 1
profile: papers
xml: {schema: mods}
fields:
  number: {label: Number, required: true, path: identifier}
  title: {label: Title, path: titleInfo/title}
