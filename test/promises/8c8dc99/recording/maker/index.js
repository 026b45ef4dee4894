function mayMakeCode() {
  try {
    new Function('')
    return true
  } catch {
    return false
  }
}

exports.getter = (path, fallback) => {
  if (!mayMakeCode()) throw new Error('There is no fallback.')
  const note = process.env.NODE_ENV === 'production' ? '' : 'console.log("reading");'
  return new Function('row', `${note} const value1 = row.${path}; return value1 ?? ${fallback}`)
}
exports.whole = (text) => (0, eval)(`(function (a) { return ${text} })`)
exports.value = (text) => (0, eval)(text)
exports.root = Function('return this')()
