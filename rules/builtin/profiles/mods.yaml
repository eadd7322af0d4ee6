profile: mods
description: Any MODS. Each path is a field.
open: true
notes: note
privateNotes: [admin, administrative, private, internal, staff, staff only]
xml: {schema: mods}
