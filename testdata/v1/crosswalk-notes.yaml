from: table
to: uoft
rules:
  - {from: Title, to: title}
  - {from: Places, split: ;, to: placeterm_code, value: marcCountry(value), doubles: true}
rest: note
unrepeated: title
tests:
  - given: {Title: Tugs, Caption: tugs, Places: "Hull, England; York, England"}
    expect: {placeterm_code: [enk, enk], note: []}
