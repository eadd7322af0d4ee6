# The crosswalk that crosswalk.yaml extends.
from: profile.yaml
to: york
rules:
  - {to: identifier_local, value: id}
  - {name: title, from: title, to: title}
  - {name: owner, from: owner, to: publisher}
