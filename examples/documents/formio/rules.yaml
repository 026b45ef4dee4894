# For any Form.io form. The library hands a function one object, and takes what it returns.
- at: [$..calculateValue, $..customDefaultValue]
  as: body
  context: &names [data, row, value, input, component, form, submission, instance, config, t]
  result: value
- at: $..customConditional
  as: body
  context: *names
  result: show = true
- at: $..validate.custom
  as: body
  context: [data, row, rowIndex, value, input, component, form, submission, instance, config, t]
  result: valid = true
