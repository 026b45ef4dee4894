// Most modules of a build are not recorded, and parsing them all would take longer than the build.

/** Each starts at its word, which is far rarer than what stands before it. The idioms are not among them. */
const SIGNS = [
  /Function(?<=(?:^|[^\w$]|Async|Generator)Function)\)?\s*\((?!\s*["'`]return this["'`]\s*\)\s*\()/g,
  /\beval\s*\)?\s*\((?!\s*["'`]this["'`]\s*\))/g,
  /(?:Function|eval)(?<=[=?|]\s*(?:[\w$]+\.)?(?:Function|eval))(?<![=!]=\s*\w+)(?![\w$.(])/g,
  /\.constructor(?<=\}[\s)]*\.constructor)/g,
]

/** For the text before a sign. */
const ALIAS = /([\w$]+)\s*=(?![=>])[^;=]*$/
/** Arguments, as far as the first name in them. */
const UP_TO_NAME = /(?:[\s\d+,[\]]|\.join\(|(["'`])(?:\\[^]|(?!\1)[^\\])*\1)*([\w$]*)(.?)/y
/** For the text after a name. */
const IS_GIVEN_TEXT = /\s*=[\s[]*(["'`])(?:\\[^]|(?!\1)[^\\])*\1(?!\s*(?:in\b|[.=!]))/
/** In a longer module, a sign counts only if the arguments of its call look fixed. */
const LONGEST_PARSED = 200_000

/** Whether a module is worth parsing for its probes and its calls with fixed text. */
export function mayHaveFixedCall(text: string): boolean {
  const signs = SIGNS.flatMap((sign) => [...text.matchAll(sign)])
  if (text.length <= LONGEST_PARSED) return signs.length > 0
  const aliases = signs.flatMap(
    ({ index }) => ALIAS.exec(text.slice(Math.max(index - 100, 0), index))?.[1] ?? [],
  )
  const calls = [
    ...signs.filter(([sign]) => sign.endsWith('(')),
    ...[...new Set(aliases)].flatMap((alias) => [...text.matchAll(wordThen(alias, '\\)?\\s*\\('))]),
  ]
  return calls.some(({ 0: opening, index }) => looksFixed(text, index + opening.length))
}

function looksFixed(text: string, start: number): boolean {
  UP_TO_NAME.lastIndex = start
  const [, , name, next] = UP_TO_NAME.exec(text)!
  return !name || (!/[.([]/.test(next!) && wordThen(name, IS_GIVEN_TEXT.source).test(text))
}

function wordThen(name: string, rest: string): RegExp {
  const word = name.replaceAll('$', '\\$')
  return new RegExp(`${word}(?<![\\w$.]${word})${rest}`, 'g')
}
