// What a name means in a spec file or a macro call, by the compiler's own scopes.

import { listedIn, memberOf, type Import, type Spec, type Written } from '@fnspec/core'
import type { Holder } from '@fnspec/embedded'
import { MODULES } from '@fnspec/project'
import type { Place } from '@fnspec/text'
import { usesIn, type Use } from './code.ts'
import { keysOfColumn, mentionsOfColumn, specObjectsIn } from './columns.ts'
import { FOREIGN, Meaning, type Kind } from './meaning.ts'

export function meaningsIn(holder: Holder, name: string): Meaning[] {
  return [...new Survey(holder, name).specsOf.keys()]
}

export function hasErrors({ collection, specs }: Holder): boolean {
  return !collection.isSound || specs.some(({ template }) => !template)
}

class Survey {
  /** For each meaning, the specs that declare or use it. */
  readonly specsOf = new Map<Meaning, Set<Spec>>()
  /** Those that all specs can see, the one that wins first. */
  readonly shared: Meaning[] = []
  private readonly rivals = new Map<string, Survey>()

  constructor(
    private readonly holder: Holder,
    private readonly name: string,
  ) {
    const { constants, imports, surroundings, siblings } = holder.collection.shared
    const [constant, imported] = [constants.get(name), imports.byName.get(name)]
    const [scopeKey, fn] = [surroundings.scopeKeys.get(name), siblings.get(name)]
    if (constant) this.shared.push(this.ofKeys('constant', [constant.keyPlace]))
    if (imported) this.shared.push(this.ofImport(imported))
    if (scopeKey) this.shared.push(this.ofKeys('scope', [scopeKey]))
    if (fn) {
      const meaning = this.make('function')
      meaning.add(fn.place, { isDeclaration: true })
      if (fn.template.spec.name?.value !== name) {
        meaning.obstacle = 'the name is made from a row. Change the row'
      }
      this.shared.push(meaning)
    }
    for (const written of holder.specs) if (written.template) this.survey(written)

    if (hasErrors(holder)) {
      for (const meaning of this.specsOf.keys()) meaning.obstacle ??= 'the spec has errors'
    }
  }

  private survey({ spec, template }: Written): void {
    const { name } = this
    const { frame, isNamed } = template!.code
    const own = this.ownOf(spec, template!)
    const outer = own ?? this.shared[0]
    const meanings = new Map<Use['of'], Meaning>()
    const inContext = listedIn(frame).some((one) => one.name === name)
    const isResult = frame?.result?.name === name
    const sibling = spec.name?.value === name && this.shared.find(({ kind }) => kind === 'function')

    const meaningOf = (of: Use['of']): Meaning => {
      if (of === 'outer' || of === 'itself') {
        return (of === 'outer' ? outer : sibling) || this.make(of === 'outer' ? 'global' : 'local')
      }
      const meaning = this.make(
        typeof of !== 'string' ? 'local' : inContext && of === 'frame' ? 'context' : 'argument',
      )
      if (meaning.kind === 'context') meaning.obstacle = 'callers give it as a key of the context'
      return meaning
    }

    for (const use of usesIn(spec, template!, name)) {
      let { of } = use
      if ((use.mayBeFramed && inContext) || (use.isOutermost && isResult)) of = 'frame'
      else if (
        of === 'outer' &&
        use.mayBeFramed &&
        isNamed &&
        template!.spec.ownName?.name === name
      ) {
        of = 'itself'
      }
      if (!meanings.has(of)) meanings.set(of, meaningOf(of))
      const meaning = meanings.get(of)!
      // A constant fixes the argument of its name.
      if (use.of === 'argument' && outer?.kind === 'constant') {
        meaning.mentions.push(outer.mentions[0]!)
      }
      const isDeclaration = use.isDeclaration && meaning !== sibling
      meaning.add(use.place, { isDeclaration, only: use.isShorthand ? 'value' : undefined })
      this.specsOf.get(meaning)!.add(spec)
      if (use.isUnderWith || (use.mayBeFramed && spec.context === true)) {
        meaning.obstacle ??= 'an object may supply it, under `with` or `context: true`'
      }
    }
  }

  /** The spec's own import, or its constant and column. */
  private ownOf(
    spec: Spec,
    { imports, columns }: NonNullable<Written['template']>,
  ): Meaning | undefined {
    const { name } = this
    const [imported, constant] = [imports.byName.get(name), spec.constants.get(name)]
    if (!imported && !constant && !columns?.has(name)) return undefined
    const meaning = imported
      ? this.ofImport(imported)
      : this.ofKeys('constant', constant ? [constant.keyPlace] : [])
    this.specsOf.get(meaning)!.add(spec)
    if (imported || !columns?.has(name)) return meaning

    const object = specObjectsIn(this.holder.data).find(({ place }) =>
      isSamePlace(place, spec.objectPlace),
    )
    const keys = keysOfColumn(spec, object, name)
    if (!keys) meaning.obstacle = "the table's header spells it another way"
    for (const place of keys ?? [spec.rows![0]!.place]) this.addKey(meaning, place, true)
    for (const place of mentionsOfColumn(spec, object, name)) this.addKey(meaning, place, false)
    // A row that lacks the column takes what all specs see.
    const [fallback] = this.shared
    if (fallback && !constant && spec.rows!.some((row) => !memberOf(row, name))) {
      meaning.mentions.push(fallback.mentions[0]!)
    }
    return meaning
  }

  private ofImport({ place, imported }: Import): Meaning {
    const meaning = this.make('import')
    meaning.add(place)
    if (imported === this.name) meaning.obstacle = FOREIGN
    return meaning
  }

  private ofKeys(kind: Kind, places: readonly Place[]): Meaning {
    const meaning = this.make(kind)
    for (const place of places) this.addKey(meaning, place, true)
    return meaning
  }

  private addKey(meaning: Meaning, place: Place, isDeclaration: boolean): void {
    const { source, offset } = place
    const isPlaceholder = /\{\{ ?$/.test(source.text.slice(Math.max(offset - 3, 0), offset))
    const isShorthand =
      MODULES.test(source.name) &&
      !isPlaceholder &&
      /^[\p{ID_Continue}$]+\s*[,/}]/u.test(source.text.slice(offset, offset + 200))
    meaning.add(place, { isDeclaration, only: isShorthand ? 'key' : undefined })
  }

  private make(kind: Kind): Meaning {
    const meaning: Meaning = new Meaning(this.name, kind, (other) => this.clashes(meaning, other))
    if (kind === 'global') meaning.obstacle = 'no spec declares it'
    this.specsOf.set(meaning, new Set())
    return meaning
  }

  private clashes(meaning: Meaning, name: string): boolean {
    if (!this.rivals.has(name)) this.rivals.set(name, new Survey(this.holder, name))
    const other = this.rivals.get(name)!
    return [...other.specsOf].some(([rival, specs]) => {
      if ([...this.specsOf.get(meaning)!].some((spec) => specs.has(spec))) return true
      const kinds = [meaning.kind, rival.kind]
      const meetEverywhere = this.shared.includes(meaning) || other.shared.includes(rival)
      // What stands within one function hides a shared name only from that, but a constant fixes an argument.
      const isInner =
        kinds.includes('local') ||
        kinds.includes('context') ||
        (kinds.includes('argument') && !kinds.includes('constant'))
      return meetEverywhere && !isInner
    })
  }
}

function isSamePlace(a: Place, b: Place): boolean {
  return a.source === b.source && a.offset === b.offset
}
