// The languages of templates share most of their words, so one set of rules reads them all.

/** What a server may write, as far as its code tells. A `value` may be a number or any text. */
export type Writing = 'value' | 'json' | 'code' | 'loop'

/** A language with only one pair of delimiters has its statements there too. */
export type Sections = 'mustache' | 'go' | undefined

export type Meaning =
  /** It writes one of `texts`, or else what `unknown` says. */
  | { readonly role: 'output'; readonly texts: readonly string[]; readonly unknown?: Writing }
  | { readonly role: 'open'; readonly isLoop: boolean }
  /** After the last, no other case is left. */
  | { readonly role: 'else'; readonly isLast: boolean }
  | { readonly role: 'close' }

export const writing = (text: string): Meaning => ({ role: 'output', texts: [text] })
export const unknown = (what: Writing): Meaning => ({ role: 'output', texts: [], unknown: what })
export const SILENT: Meaning = writing('')

/** A string in the server's code. */
export const QUOTED: RegExp = /'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"/g

const LITERAL = String.raw`('[^'\\]*'|"[^"\\$#]*"|-?\d+)`
const CHOICES = [
  new RegExp(String.raw`^(?![^]*\s\?\s[^]*\s\?\s)[^]*[^?]\?\s*${LITERAL}\s*:\s*${LITERAL}$`),
  new RegExp(String.raw`^${LITERAL}\s+if\s(?![^]*\sif\s)[^]*\selse\s+${LITERAL}$`),
  new RegExp(`^${LITERAL}$`),
]
const FALLBACK = new RegExp(
  String.raw`(?:\?\?|\?:|\|\||\sor|\|\s*default(?:_if_none)?[:(])\s*${LITERAL}\)?$`,
)
const YES_OR_NO = /\|\s*yesno:\s*(["'])([^"']*)\1$/
const SEEMS_JSON =
  /json|^(?:[\w\\]*\\)?Js::|\b(?:dump|var_export|inspect|implode|join|raw|html_safe)\b|\|\s*(?:safe|lower|pprint)\b/i

/** For an expression whose value is written. One that is not escaped is seldom a plain value. */
export function meaningOfOutput(given: string, isRaw: boolean = false): Meaning {
  const code = given.trim().replace(/;$/, '').trimEnd()
  const choices = CHOICES.map((pattern) => pattern.exec(code)).find(Boolean)
  const texts = choices?.slice(1).map(unquoted) ?? YES_OR_NO.exec(code)?.[2]!.split(',')
  if (texts) return { role: 'output', texts }
  const fallback = FALLBACK.exec(code)?.slice(1).map(unquoted) ?? []
  const mayBeWord = /["'](?:true|false|null)["']/.test(code) && !fallback.length
  const what = isRaw || SEEMS_JSON.test(code) ? 'json' : mayBeWord ? 'code' : 'value'
  return { role: 'output', texts: fallback, unknown: what }
}

const CLOSE = /^(?:end(?:if\w*|unless|for\w*|while|case|switch|each|tablerow)?;?$|\}[\s);]*$)/
const ELSE = /^\}?\s*(?:(?:els?e?if|else|when|default)\b|empty$|(?:break;\s*)?case\b[^]*:$)/
const LOOP = /^(?:for|foreach|while|until|tablerow)\b|\.(?:forEach|each\w*|map|times)\b/
const OPEN = /^(?:if(?:equal|notequal|changed)?|unless|case|switch|for|while|until|tablerow)\b/

/** Nothing if the statement has no say in which parts of the template are written. */
export function meaningOfControl(code: string): Meaning | undefined {
  if (CLOSE.test(code)) return { role: 'close' }
  if (ELSE.test(code)) {
    return { role: 'else', isLast: /^\}?\s*(?:else|empty|default)\W*$/.test(code) }
  }
  const opensBlock = /(?:[{:]|\bdo(?:\s*\|.*\|)?)$/.test(code)
  return opensBlock || OPEN.test(code) ? { role: 'open', isLoop: LOOP.test(code) } : undefined
}

/** Tags of Django, Jinja, Twig and Liquid that write nothing themselves. */
const WRITES_NOTHING =
  /^(?:load|set|assign|import|from|extends|use|do|with|spaceless|autoescape|localize|end\w*)\b|^#|\sas\s+\w+$/
const TEMPLATE_TAGS: Record<string, string> = { openvariable: '{{', closevariable: '}}' }

/** For what stands between delimiters. */
export function meaningBetween(open: string, inner: string, sections: Sections): Meaning {
  if (/#$|--$/.test(open)) return SILENT
  if (open.endsWith('?')) return meaningInPhp(inner)
  if (open.startsWith('<%')) return meaningInScriptlet(open.slice(2) + inner)
  const code = inner.replace(/^[-~+](?=\s)|[-~+]$/g, '').trim()
  if (open.includes('%')) {
    const literal = TEMPLATE_TAGS[code.replace(/^templatetag\s+/, '')]
    if (literal) return writing(literal)
    const isInherited = /^(?:block|include|render|embed|component)\b/.test(code)
    const output = WRITES_NOTHING.test(code) ? SILENT : unknown(isInherited ? 'code' : 'value')
    return meaningOfControl(code) ?? output
  }
  const section = sections && meaningOfSection(code.replace(/^~\s*/, ''), sections)
  return section ?? meaningOfOutput(code, open === '{!!' || /^[{&]/.test(inner))
}

function meaningInPhp(inner: string): Meaning {
  const code = inner.replace(/^php\b/, '').trim()
  const [, written] = /^(?:=|echo\b|print\b)([^]*)/.exec(code) ?? []
  if (written !== undefined) return meaningOfOutput(written)
  const control = /[{:]$|^(?:end\w+|\})[\s);]*$/.test(code) ? meaningOfControl(code) : undefined
  // Any function of PHP may write.
  return control ?? unknown(/\b(?:echo|print)\b/.test(code) ? 'code' : 'value')
}

/** ERB and EJS disagree on `<%-`, which is a statement in one and raw output in the other. */
function meaningInScriptlet(inner: string): Meaning {
  const [, sign, rest] = /^(==|[-=~_#%]?)([^]*?)[-_]?$/.exec(inner)!
  const code = rest!.trim()
  if (sign === '%') return writing(`<%${rest}%>`)
  if (sign === '#') return SILENT
  const control = sign === '=' ? undefined : meaningOfControl(code)
  return control ?? (/[-=~]/.test(sign!) ? meaningOfOutput(code, sign !== '=') : SILENT)
}

/** Those of Mustache, Handlebars and Go. A section of Mustache may be a loop. */
function meaningOfSection(code: string, sections: Sections): Meaning | undefined {
  if (/^(?:!|\/\*|\$\w+ :?=)/.test(code)) return SILENT
  if (code[0] === '/' || (code === 'end' && sections === 'go')) return { role: 'close' }
  if (/^(?:else\b|\^$)/.test(code)) return { role: 'else', isLast: !code.includes(' ') }
  if (/^(?:>|template\s)/.test(code)) return unknown('code')
  if (!/^(?:[#^]|(?:if|range|with|block|define)\s)/.test(code)) return undefined
  return { role: 'open', isLoop: /^(?:#(?!(?:if|unless|with)\b)|range)/.test(code) }
}

function unquoted(literal: string): string {
  return literal.replace(/^["']|["']$/g, '')
}
