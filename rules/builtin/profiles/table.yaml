profile: table
description: Any sheet. Each header is a field.
open: true
notes: note
