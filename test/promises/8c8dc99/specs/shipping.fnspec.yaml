# Anchors, merge keys, the block styles, and text that older YAML took for something else.
imports:
  - import { cents } from './cents.js'
constants:
  zones: { home: 4, abroad: 11.5 }
  country: no
  since: 2026-01-31

functions:
  - &rule
    name: postage
    docstring: |
      The price of a parcel.

      By its zone.
    args: ['kilos: number', 'zone: "home" | "abroad" = "home"']
    returns: number
    inspect: true
    body: |
      const started = Math.ceil(kilos) // a started kilo counts
      return cents(zones[zone] + started * 0.333)
    examples:
      - { args: [1.5], returns: 4.67 }

  - <<: *rule
    name: express
    docstring: Twice the price.
    body: >
      return 2 *
      postage(kilos, zone)
    examples: null

  - name: digits
    args: text
    expression: text.match(/\d+/g).join("-") + " " + country + ' ' + since
