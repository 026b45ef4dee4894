import type { ParserPlugin } from '@babel/parser'
import type * as t from '@babel/types'
import { parseProgram } from '@fnspec/syntax'
import type { Source } from '@fnspec/text'
import { Report } from '../../diagnostics/report.ts'
import { topLevelBodies } from './skim.ts'

/** A module of the user's that may call the macros. */
export interface HostModule {
  readonly source: Source
  readonly program: t.Program
  /** What a Vue or Svelte file has outside its scripts. It may use any top-level name. */
  readonly markup: string
}

const SCRIPT = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)([^]*?)(?=<\/script\s*>)/g
const DECORATORS: ParserPlugin[] = [
  'decorators',
  'decoratorAutoAccessors',
  'deprecatedImportAssert',
]

/** A body that says none of this has no macro call, barring a renamed import, and binds nothing outside. */
const OF_INTEREST = /generateFunction|dedent|singleLine|fnspec|\bvar\b|\\u/

/**
 * Parses a module without the bodies that seem to have nothing to do with macros, which is most of a
 * module. `omitted` is their text. Gives nothing if there are none, or if the rest doesn't parse.
 */
export function parseModuleInPart(
  source: Source,
): { module: HostModule; omitted: string } | undefined {
  const { name, text } = source
  let kept = ''
  let omitted = ''
  for (const { start, end } of isComponent(source) ? [] : topLevelBodies(text)) {
    const body = text.slice(start, end)
    if (OF_INTEREST.test(body)) continue
    kept += text.slice(kept.length, start) + ' '.repeat(body.length)
    omitted += `${body}\n`
  }
  const module =
    omitted && parseModule({ name, text: kept + text.slice(kept.length) }, new Report(), false)
  return module ? { module: { ...module, source }, omitted } : undefined
}

/** Faults that the parser can recover from are the bundler's to judge. */
export function parseModule(
  source: Source,
  report: Report,
  isMarkup: boolean = isComponent(source),
): HostModule | undefined {
  const { code, markup, language } = isMarkup
    ? scriptsOf(source.text)
    : { code: source.text, markup: '', language: /\.[cm]?(\w+)$/.exec(source.name)?.[1] }

  let furthest
  for (const plugins of dialectsOf(language)) {
    const { node, faults } = parseProgram(code, {
      plugins,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
    })
    if (node) return { source, program: node, markup }
    if (!furthest || faults[0]!.index > furthest.index) furthest = faults[0]!
  }
  const place = { source, offset: furthest!.index }
  if (furthest!.reason === 'TooDeep') report.add('code-too-deep', place)
  else {
    report.add(
      'syntax-error',
      place,
      furthest!.message,
      'fnspec has to parse this module to find its macro calls.',
    )
  }
  return undefined
}

/** Under the same name, a host may also hand over the script alone. */
function isComponent({ name, text }: Source): boolean {
  return (
    /\.(vue|svelte)$/.test(name) && /^\s*<|^<script\b/m.test(text) && /<\/script\s*>/.test(text)
  )
}

/** The cheapest likely syntax first: each plugin slows the parser down. */
function dialectsOf(language: string | undefined): ParserPlugin[][] {
  const typescript: ParserPlugin[] = ['typescript', ...DECORATORS]
  if (language === 'ts') return [typescript, ['typescript', 'decorators-legacy']]
  if (language === 'tsx') {
    return [
      ['jsx', ...typescript],
      ['jsx', 'typescript', 'decorators-legacy'],
    ]
  }
  const jsx: ParserPlugin[] = ['jsx', ...DECORATORS]
  return [...(language === 'jsx' ? [] : [[]]), jsx, typescript, ['flow', ...jsx]]
}

/** Blanks out all but the scripts, so that they parse as one module at their true positions. */
function scriptsOf(text: string): { code: string; markup: string; language: string | undefined } {
  let code = ''
  let markup = ''
  let language: string | undefined
  for (const { 1: tag, 2: script, index } of text.matchAll(SCRIPT)) {
    if (tag === undefined || /\stype=["'](?!module|text\/(java|type)script)/.test(tag)) continue
    const before = text.slice(code.length, index + tag.length)
    markup += before
    code += `\n${' '.repeat(before.length - 2)};${script}`
    language ??= /\slang=["']?(\w+)/.exec(tag)?.[1]
  }
  return { code, markup: markup + text.slice(code.length), language }
}
