# Where a Form.io form has code. Use these with `data: false`, and hand the module to evaluator.js.
# A rule with a `result` is named after that variable, which is how the evaluator finds its Map.

- name: value
  result: value
  at:
    - $..calculateValue
    - $..customDefaultValue
    - $..logic[*].actions[?@.type == 'value'].value
    - $..logic[*].actions[?@.type == 'customAction'].customAction
  <<: &code
    as: body
    # The renderer's names, its helpers, and any that you give it in `evalContext`.
    context: true
    sloppy: true

- name: show
  result: show
  at: [$..customConditional, $..conditionalAddButton]
  <<: *code

- name: valid
  result: valid
  at:
    - $..validate['custom', 'row']
    - $..addons..isValid
    - $..addons..customRules[*].check
  <<: *code

- name: result
  result: result
  at: $..logic[?@.trigger.type == 'javascript'].trigger.javascript
  <<: *code

- name: schema
  result: schema
  at: $..logic[*].actions[?@.type == 'mergeComponentSchema'].schemaDefinition
  <<: *code

- name: values
  result: values
  at:
    - $..[?@.dataSrc == 'custom'].data.custom
    - $..addons..customBlacklistedWords
  <<: *code

- name: items
  result: items
  at: $..onSetItems
  <<: *code

- name: next
  result: next
  at: $..nextPage
  <<: *code

- name: date
  result: date
  at: $..shortcutButtons[*].onClick
  <<: *code

- name: actions
  at:
    - $.controller
    - $..onChange
    - $..[?@.action == 'custom'].custom
  <<: *code

- name: expressions
  as: expression
  at: [$.module, $..disableFunction]
  <<: *code

# Without a call, these are plain dates.
- name: dates
  as: expression
  at: $..['minDate', 'maxDate', 'defaultDate']
  match: \w\(
  <<: *code

- name: templates
  as: expression
  at: $..*
  between: ['{{', '}}']
  blocks: ['{%', '%}']
  escaped: ['{{{', '}}}']
  <<: *code
