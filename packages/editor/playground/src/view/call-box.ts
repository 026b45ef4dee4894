import type { Callable } from '../compiler/compile.ts'
import type { Work } from '../work.ts'
import { byId } from './dom.ts'

const MOST_LISTED = 1000

/** The function that the user calls, and the arguments for it. */
export class CallBox {
  private readonly callee = byId<HTMLSelectElement>('callee')
  private readonly args = byId<HTMLInputElement>('arguments')
  private readonly filter = byId<HTMLInputElement>('filter')
  /** What the user typed, by function. The others get what the spec suggests. */
  private readonly typed = new Map<string, string>()
  private functions: readonly Callable[] = []

  constructor(onEdit: () => void) {
    this.callee.addEventListener('change', () => (this.show(), onEdit()))
    this.args.addEventListener(
      'input',
      () => (this.typed.set(this.callee.value, this.args.value), onEdit()),
    )
    this.filter.addEventListener('input', () => this.list(this.callee.value))
  }

  get call(): Pick<Work, 'callee' | 'args'> {
    return { callee: this.callee.value, args: this.args.value }
  }

  open({ callee, args }: Work): void {
    this.functions = []
    this.typed.clear()
    if (args) this.typed.set(callee, args)
    this.filter.value = ''
    this.callee.replaceChildren(new Option(callee, callee))
    this.show()
  }

  update(functions: readonly Callable[]): void {
    const old = this.chosen
    const now = functions.find(({ name }) => name === this.callee.value) ?? functions[0]
    // One that takes the place of another with the same parameters has only been renamed.
    const typed = old && this.typed.get(old.name)
    if (
      typed &&
      now?.signature === old.signature &&
      !this.functions.some(({ name }) => name === now.name)
    ) {
      this.typed.set(now.name, typed)
    }
    this.functions = functions
    this.list(now?.name)
    this.show()
  }

  private get chosen(): Callable | undefined {
    return this.functions.find(({ name }) => name === this.callee.value)
  }

  private list(chosen: string | undefined): void {
    this.filter.hidden = this.functions.length <= MOST_LISTED
    const part = this.filter.hidden ? '' : this.filter.value.toLowerCase()
    const names = this.functions
      .map(({ name }) => name)
      .filter((name) => name.toLowerCase().includes(part))
    const listed = new Set([...names.slice(0, MOST_LISTED), chosen ?? []].flat())
    this.callee.replaceChildren(
      ...Array.from(listed, (name) => new Option(name, name, false, name === chosen)),
    )
    const rest = names.filter((name) => !listed.has(name)).length
    if (!rest) return
    const more = new Option(`and ${rest.toLocaleString('en')} more, which the search finds`)
    this.callee.append(Object.assign(more, { disabled: true }))
  }

  private show(): void {
    const { chosen } = this
    const args = this.typed.get(this.callee.value) ?? chosen?.suggestion ?? ''
    if (this.args.value !== args) this.args.value = args
    byId('signature').textContent = chosen ? chosen.name + chosen.signature : ''
  }
}
