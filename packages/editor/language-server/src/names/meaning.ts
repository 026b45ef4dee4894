import { spanOfWord, tokenAt, type Span } from '@fnspec/embedded'
import { realPathOf } from '@fnspec/project'
import type { Place } from '@fnspec/text'

/** One place where a name is typed. */
export interface Mention extends Span {
  readonly isDeclaration?: boolean | undefined
  /** It is both a key and a value, as in `{ a }` and `import { a }`, and only this part is meant. */
  readonly only?: 'key' | 'value' | 'import' | undefined
}

export type Kind =
  'function' | 'constant' | 'import' | 'scope' | 'argument' | 'context' | 'local' | 'global'

/** This obstacle falls away if the other module is a spec, whose function is renamed along. */
export const FOREIGN = 'another module declares it'

/** One thing that a name stands for. Two that share a mention have to be renamed together. */
export class Meaning {
  readonly mentions: Mention[] = []
  /** Why it can't be renamed. */
  obstacle: string | undefined

  constructor(
    readonly name: string,
    readonly kind: Kind,
    /** Whether it would hide another name, or be hidden by that, if it were called so. */
    readonly clashesWith: (other: string) => boolean,
  ) {}

  add(place: Place, traits: Omit<Mention, keyof Span> = {}): void {
    const span = spanOfWord(place, this.name)
    if (!span) this.obstacle ??= 'the name is put together, or comes from a builder'
    this.mentions.push({ ...(span ?? tokenAt(place)), ...traits })
  }
}

/** Tells mentions apart, whatever path their file was reached by. */
export function keyOf({ source, start }: Span): string {
  if (!realPaths.has(source)) realPaths.set(source, realPathOf(source.name))
  return `${start} ${realPaths.get(source)}`
}

const realPaths = new WeakMap<Span['source'], string>()

/** Finds a name as a whole word. It may follow an escape, such as `\n`. */
export function patternOf(name: string): RegExp {
  const edge = '[\\p{ID_Continue}$]'
  return new RegExp(
    `(?<=^|(?!${edge})[^]|\\\\[nrt])${name.replaceAll('$', '\\$')}(?!${edge})`,
    'gu',
  )
}
