profile: mods
description: Any MODS. Each path is a field.
open: true
notes: note
xml: {schema: mods}
