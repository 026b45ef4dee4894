import { readFileSync } from 'node:fs'
import { CODE_KEYS, FREE_KEY, SPEC } from '@fnspec/core'
import { jsonc, yaml } from '@fnspec/libraries'
import { Configuration, SPECS, findFiles } from '@fnspec/project'

/** `file` is the project's spec file that it comes from. Other data may look like a spec without being one. */
export type Verdict = { readonly isCertain: boolean; readonly file?: string }

type Fields = Record<string, unknown>

const KEYS = new Set([
  ...Object.keys(SPEC.fields),
  ...'document documents data rules builder input'.split(' '),
])
/** Ordinary data doesn't have these beside a name and a piece of code. */
const TELLING = [
  'args',
  'returns',
  'docstring',
  'constants',
  'each',
  'imports',
  'decorators',
  'examples',
]

/** Whether an object with these keys may be a spec, or that of a document or a builder. */
export function hasKeysOfSpec(keys: readonly string[]): boolean {
  const has = (key: string): boolean => keys.includes(key)
  const isWhole =
    (has('name') && CODE_KEYS.some(has)) ||
    (has('rules') && (has('document') || has('documents'))) ||
    has('builder')
  return isWhole && keys.every((key) => KEYS.has(key) || FREE_KEY.test(key))
}

/** The specs in the text of a spec file. Nothing for other text. */
export function specsIn(text: string): Fields[] {
  let data: unknown
  try {
    data = /^\s*(?:\/[/*]|\{\s*["/]|\[\s*[{/]\s*["/*])/.test(text)
      ? jsonc().parse(text)
      : yaml().load(text)
  } catch {
    return []
  }
  return [Object(data).functions ?? data]
    .flat()
    .filter((one) => hasKeysOfSpec(Object.keys(Object(one))))
}

/** Tells specs from other data, first of all by comparing them with the project's spec files. */
export class KnownSpecs {
  /** An excluded spec file is data on purpose. */
  private readonly files = new Map<string, { file: string; isExcluded: boolean }>()

  static async in(folders: readonly string[]): Promise<KnownSpecs> {
    const known = new KnownSpecs()
    const { accepts } = new Configuration()
    for (const folder of new Set(folders)) {
      for (const file of await findFiles(folder, [SPECS], { followsLinks: false })) {
        for (const spec of specsIn(textOf(file))) {
          known.files.set(keyOf(spec), { file, isExcluded: !accepts(file) })
        }
      }
    }
    return known
  }

  judge(spec: Fields): Verdict | undefined {
    const { file, isExcluded } = this.files.get(keyOf(spec)) ?? {}
    if (file) return isExcluded ? undefined : { isCertain: true, file }
    const { name, body, documents, document = documents, builder } = spec
    const fits = (value: unknown, pattern: RegExp): boolean =>
      typeof value === 'string' && pattern.test(value)
    if (fits(builder, /\.fnspec\.\w+$/) || fits(document, /\.(?:json|ya?ml|[ct]sv)$/)) {
      return { isCertain: true }
    }
    if (!fits(name, /^[\p{ID_Start}_${][\p{ID_Continue}${}]*$/u) || !codeOf(spec)) return undefined
    // A process manager's settings have a `name`, a `script` and `args` too.
    if ('script' in spec && !fits(spec.$schema, /fnspec/)) return undefined
    const hasStatements = /\b(?:return|throw|yield)\b/.test(body ? codeOf(spec) : '')
    if (fits(spec.$schema, /fnspec/) || TELLING.some((key) => key in spec)) {
      return { isCertain: true }
    }
    return hasStatements || !body ? { isCertain: false } : undefined
  }
}

function codeOf(spec: Fields): string {
  const parts = [...CODE_KEYS, 'document', 'documents', 'builder'].flatMap((key) => spec[key] ?? [])
  return parts.every((part) => typeof part === 'string' || typeof part === 'number')
    ? parts.join('\n')
    : ''
}

function keyOf(spec: Fields): string {
  return JSON.stringify([spec.name, codeOf(spec)])
}

function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
  } catch {
    return ''
  }
}
