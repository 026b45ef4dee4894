import {
  declarationsOf,
  lookUp,
  mentionsOf,
  type Scope,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { lastRangeFrom, type Range } from '@fnspec/text'

/** In characters. Taking such a scope whole saves the rounds that its names would take one by one. */
const SMALL_SCOPE = 4000

/** By the program that is being watched. */
const watchers = new WeakMap<t.Node, Needs>()

/** Present while an excerpt is searched for something that the rest of its script may bear on. */
export function needsAt(scope: Scope): Needs | undefined {
  while (scope.parent) scope = scope.parent
  return watchers.get(scope.node)
}

/** As `lookUp`, for one who goes on to read the variable's declarations and references. */
export function variableNamed(name: string, scope: Scope): Variable | undefined {
  needsAt(scope)?.name(name, scope)
  return lookUp(scope, name)
}

/** The parts of a script that a search has to see, for an excerpt to give what the whole would. */
export class Needs {
  readonly ranges: Range[] = []
  /** Whether the excerpt had all that was asked for since `begin`. */
  areMet: boolean = true
  private omitted: readonly Range[]
  /** For each search of the text, the excerpt that lacked what it found, if one did. */
  private readonly searches = new Map<string, readonly Range[] | undefined>()

  constructor(private readonly text: string) {
    this.omitted = [{ start: 0, end: text.length }]
  }

  begin(omitted: readonly Range[]): void {
    this.omitted = omitted
    this.areMet = true
  }

  /** Notes the names that `work` looks up. */
  watch<Result>(program: t.Program, work: () => Result): Result {
    watchers.set(program, this)
    const result = work()
    watchers.delete(program)
    return result
  }

  /** Tells whether the excerpt lacks some of it. */
  whole({ start, end }: Range): boolean {
    const part = lastRangeFrom(this.omitted, end - 1)
    const isLacking = !!part && part.end > start
    if (isLacking) this.ranges.push({ start, end })
    this.areMet &&= !isLacking
    return isLacking
  }

  places(places: readonly number[]): boolean {
    return places.filter((start) => this.whole({ start, end: start + 1 })).length > 0
  }

  all(): void {
    this.whole({ start: 0, end: this.text.length })
  }

  /** `pattern` must be global. */
  matches(pattern: RegExp): void {
    this.once(pattern.source, () => Array.from(this.text.matchAll(pattern), ({ index }) => index))
  }

  word(word: string): void {
    this.once(word, () => mentionsOf(word, this.text))
  }

  variable({ name, scope }: Variable): void {
    this.inScope(scope, name, mentionsOf)
  }

  name(name: string, from: Scope): void {
    const variable = this.declaration(name, from)
    if (variable) this.variable(variable)
  }

  declaration(name: string, from: Scope): Variable | undefined {
    for (let at: Scope | undefined = from; at; at = at.parent) {
      if (at.bindings?.has(name)) return at.bindings.get(name)
      // A minified name is declared all over a script, so the search goes outwards by one scope a round.
      if (this.inScope(at, name, declarationsOf) && name.length < 3) break
    }
    return undefined
  }

  private inScope({ node }: Scope, name: string, search: typeof mentionsOf): boolean {
    const { start, end } = node
    if (end - start <= SMALL_SCOPE) return this.whole(node)
    return this.once(`${search.name} ${name} ${start} ${end}`, () =>
      search(name, this.text.slice(start, end)).map((place) => start + place),
    )
  }

  private once(key: string, search: () => number[]): boolean {
    if (!this.searches.has(key)) {
      this.searches.set(key, this.places(search()) ? this.omitted : undefined)
    }
    return this.searches.get(key) === this.omitted
  }
}
