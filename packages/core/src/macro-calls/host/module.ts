import type { t } from '@fnspec/syntax'
import type { Range, Source } from '@fnspec/text'
import { Budget } from '../../budget.ts'
import { Report } from '../../diagnostics/report.ts'
import { clientScriptsOf, frontmatterOf, isAstroPage } from './astro.ts'
import { assembleComponent, type Component } from './component.ts'
import { parseScript, type ParsedScript } from './dialects.ts'
import { scriptBlocksOf } from './script-blocks.ts'

/** A module of the user's that may call the macros. */
export interface HostModule {
  readonly source: Source
  readonly program: t.Program
  /** The syntax for types that its text is read with. */
  readonly types: 'typescript' | 'flow' | undefined
  readonly component?: Component | undefined
  /** Present if `program` lacks some parts of the text. */
  readonly omitted?: Omitted | undefined
}

/** What is known of the parts of a module that were not parsed. */
export interface Omitted {
  /** Whether they declare a name for the whole module. */
  declares(name: string): boolean
  readonly hasModuleSyntax: boolean
}

/** Parses a module, a Vue, Svelte or Astro component, or with `hasMarkup` the scripts of a page. */
export function parseModule(
  source: Source,
  report: Report = new Report(),
  hasMarkup: boolean = isComponent(source),
): HostModule | undefined {
  const parse = (code: string, language: string | undefined): ParsedScript | undefined => {
    if (!new Budget().hasRoomToParse(code)) {
      return void report.add('code-too-large', { source, offset: 0 })
    }
    const parsed = parseScript(code, language)
    if ('program' in parsed) return parsed
    const place = { source, offset: parsed.index }
    if (parsed.reason === 'TooDeep') report.add('code-too-deep', place)
    else {
      const hint = 'fnspec has to parse this module to find its macro calls.'
      report.add('syntax-error', place, parsed.message, hint)
    }
    return undefined
  }

  if (!hasMarkup) {
    const parsed = parse(source.text, languageOf(source))
    return parsed && { source, program: parsed.program, types: parsed.types }
  }
  const blocks = isAstroPage(source) ? frontmatterOf(source) : scriptBlocksOf(source)
  // The padding keeps each node at its true position.
  const scripts = blocks.map(({ start, end, language }) =>
    parse(' '.repeat(start) + source.text.slice(start, end), language),
  )
  if (!scripts.every((script) => script !== undefined)) return undefined
  const types = scripts.find((script) => script.types)?.types
  const programs = scripts.map(({ program }) => program)
  return { source, types, ...assembleComponent(source, blocks, programs) }
}

export function languageOf({ name }: Source): string | undefined {
  return /\.[cm]?(\w+)$/.exec(name)?.[1]
}

/** The modules that a file holds. Only an Astro page has several; its scripts keep their positions. */
export function modulesIn(source: Source): Source[] {
  const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')
  const scripts = isAstroPage(source) ? clientScriptsOf(source) : []
  return [
    source,
    ...scripts.map(({ start, end }) => ({
      name: source.name,
      text: blank(source.text.slice(0, start)) + source.text.slice(start, end),
    })),
  ]
}

/** The parts of a file that are code. */
export function scriptsIn(source: Source): Range[] {
  if (!isComponent(source)) return [{ start: 0, end: source.text.length }]
  if (!isAstroPage(source)) return scriptBlocksOf(source)
  return [...frontmatterOf(source), ...clientScriptsOf(source)]
}

/** Under the name of a component, a host may also hand over its script alone. */
export function isComponent(source: Source): boolean {
  const { name, text } = source
  if (name.endsWith('.astro')) return isAstroPage(source)
  return (
    /\.(vue|svelte)$/.test(name) && /^\s*<|^<script\b/m.test(text) && /<\/script\s*>/.test(text)
  )
}
