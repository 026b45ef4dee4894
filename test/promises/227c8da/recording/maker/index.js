const AsyncFunction = (async () => {}).constructor

exports.getter = (path) => new Function('row', `return row.${path}`)
exports.template = (text) =>
  Function(
    'data',
    `var out = ''\nwith (data) out += ${text}\nreturn out\n//# sourceURL=template-${Date.now()}`,
  )
exports.later = (a, b) => new AsyncFunction(a, b, `return await ${a} + ${b}`)
