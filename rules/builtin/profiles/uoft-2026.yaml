# What had changed in the U of T sheet by 2026.
profile: uoft-2026
description: University of Toronto's sheet of 2026, and its MODS
extends: uoft
strict: true
detect: true

fields:
  placeterm_text: {column: place_term_text}
  placeterm_code: {column: place_term_code}
  description: {repeatable: true}
  image: {required: false}
