document: ./shipping.schema.json
rules:
  - { name: statements, at: $..run, as: body, context: true }
  - { name: expressions, at: $..*, as: expression, match: '^\s*\{\{(.*)\}\}\s*$', context: true }
