type Style = 'json' | 'script' | 'table' | 'yaml' | 'block'

/** YAML reads these as they are, within brackets too. */
const PLAIN = /^(?!(?:null|true|false)$)[a-z][\w <>|.]*$/i

/**
 * Adds a string to an object, before the key at `offset` and in the manner of that key. `block` is YAML
 * without brackets.
 */
export function insertKey(
  text: string,
  offset: number,
  key: string,
  value: string,
  style: Style,
): { start: number; text: string } {
  const [, keyQuote = '', gap = ' ', quote = "'"] =
    /^(["'])?\w+\1?\s*:( ?)\s*(["'])?/.exec(text.slice(offset, offset + 200)) ?? []
  const member = `${keyQuote}${key}${keyQuote}:${gap && ' '}${quoted(value, quote, style)}${style === 'block' ? '' : ','}`

  let start = text.lastIndexOf('\n', offset) + 1
  const lead = text.slice(start, offset)
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  if (lead.trim()) {
    return {
      start: offset,
      text: member + (style === 'block' ? lineEnd + ' '.repeat(lead.length) : gap),
    }
  }
  // A comment above the key belongs to it.
  for (let above; start > 0; start = above) {
    above = text.lastIndexOf('\n', start - 2) + 1
    const isComment = /^(?:#|\/\/|\/\*.*\*\/\s*$)/.test(text.slice(above + lead.length, start))
    if (!isComment || !text.startsWith(lead, above) || (!above && style === 'block')) break
  }
  return { start, text: lead + member + lineEnd }
}

function quoted(value: string, quote: string, style: Style): string {
  if ((style === 'yaml' || style === 'block') && PLAIN.test(value)) return value
  if (style === 'block' && PLAIN.test(value.replaceAll('[]', ''))) return value
  const isDouble =
    style === 'json' || /['\\\n]/.test(value) || (style === 'script' && quote === '"')
  return isDouble ? JSON.stringify(value) : `'${value}'`
}
