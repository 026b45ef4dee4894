- name: from_{{unit}}
  docstring: '{{unit}} as metres.'
  args: 'length: number'
  each: ./units.csv
  columns: { unit: string, inMetres: number, metric: boolean }
  expression: '[length * inMetres, metric]'
- name: is_{{kind}}
  args: value
  each: ./kinds.tsv
  expression: typeof value === kind
- name: '{{id}}'
  each: ./greetings.yaml
  expression: text
