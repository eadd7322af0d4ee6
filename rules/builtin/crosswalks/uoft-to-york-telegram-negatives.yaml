# The Telegram's forms give a country by its name.
extends: uoft-to-york
to: york-telegram-negatives
strict: true

rules:
  - {name: country, from: placeterm_code, to: origin_country, value: countryName(value), when: 'value != "xx" && (record.placeterm_text == "" || len(written("origin_place")) > 0)'}

tests:
  - name: a code becomes a name, and only a person is taken for the photographer
    given: {placeterm_code: xxk, creator_contributor: ["Ward, Pete", Harbour Press]}
    expect:
      origin_country: United Kingdom
      name:
        - {text: "Ward, Pete", role: Photographer}
        - {text: Harbour Press, role: []}
        - {text: Toronto Telegram, role: Publisher}
