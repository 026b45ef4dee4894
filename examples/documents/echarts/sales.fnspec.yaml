document: ./sales.option.json
rules:
  # These keys also take templates such as "{value} kg" and plain colours, which stay text.
  - at: [$..formatter, $..color]
    as: function
    match: '^\s*(?:function\b|(?:\w+|\([^)]*\))\s*=>)'
