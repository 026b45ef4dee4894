// Prettier has no way to add to a language that it knows. So its parsers are wrapped, and the code in a
// file's strings is formatted before they see the file.

import { MODULES, isSpecFile, mayHoldMacro } from '@fnspec/project'
import type { Parser, ParserOptions, Plugin } from 'prettier'

const LOADERS = {
  'babel babel-ts json json5 jsonc': () => import('prettier/plugins/babel'),
  typescript: () => import('prettier/plugins/typescript'),
  yaml: () => import('prettier/plugins/yaml'),
}

/** Marks the wrappers, also those of another copy of this module. */
const WRAPS = Symbol.for('fnspec.prettier')

export const parsers: Record<string, Parser> = {}
for (const [names, load] of Object.entries(LOADERS)) {
  for (const name of names.split(' ')) {
    // Prettier takes a function that loads a parser, though its types don't say so.
    const loadWrapped = async (): Promise<Parser> =>
      wrap(
        name,
        ((await load()).parsers as Record<string, Parser>)[name]!,
        (await import('prettier')).version,
      )
    parsers[name] = Object.assign(loadWrapped, { [WRAPS]: true }) as unknown as Parser
  }
}

// A configuration may import the plugin in either way.
const plugin: Plugin = { parsers }
export default plugin

function wrap(name: string, own: Parser, version: string): Parser {
  const othersIn = ({ plugins }: ParserOptions): Plugin[] =>
    (plugins as Plugin[]).filter((one) => !(WRAPS in Object(one.parsers?.[name])))

  /** The one that Prettier would take without this plugin. It may be another plugin's. */
  async function next(options: ParserOptions): Promise<Parser> {
    const parser: unknown = othersIn(options).findLast((one) => one.parsers?.[name])?.parsers![name]
    return typeof parser === 'function' ? parser() : ((parser as Parser | undefined) ?? own)
  }

  return {
    ...own,
    parse: async (text, options) => (await next(options)).parse(text, options),
    preprocess(text, options) {
      const [major, minor] = version.split('.').map(Number) as [number, number]
      if (major === 3 && minor < 7) {
        throw new Error(`fnspec/prettier needs Prettier 3.7 or later, and this is ${version}.`)
      }
      return (async () => {
        const plugins = othersIn(options)
        // Most files have no specs, and need no compiler.
        const formatted = hasSpecs(text, options)
          ? await (await import('./file.ts')).formatSpecs(text, { ...options, plugins })
          : text
        return (await next(options)).preprocess?.(formatted, options) ?? formatted
      })()
    },
  }
}

function hasSpecs(text: string, options: ParserOptions): boolean {
  const { filepath = '', rangeStart, rangeEnd, embeddedLanguageFormatting } = options
  const isWhole = !!options.parentParser || (!rangeStart && rangeEnd >= text.length)
  return (
    isWhole &&
    embeddedLanguageFormatting !== 'off' &&
    (isSpecFile(filepath) || (MODULES.test(filepath) && mayHoldMacro(text)))
  )
}
