import type { Verdict } from '@fnspec/example-runner'
import type { Output } from '../compiler/compile.ts'
import type { Call } from '../sandbox/runner.ts'
import { Sandbox } from '../sandbox/sandbox.ts'
import type { Work } from '../work.ts'
import { byId, count, element } from './dom.ts'

const MOST_EXAMPLES = 200
/** Most runs end sooner, and the list would flicker. */
const STALE_MS = 300

/** Runs the examples and the user's own call, and lists what they gave. */
export class Results {
  private readonly sandbox = new Sandbox()
  private readonly list = byId('results')
  private readonly summary = byId('result-count')
  private runs = 0
  private expiry: ReturnType<typeof setTimeout> | undefined

  clear(summary: string): void {
    this.runs++
    this.sandbox.stop()
    this.show([], summary)
  }

  /** The text has changed, so the list goes, unless a new one comes at once. */
  expire(): void {
    this.runs++
    this.sandbox.stop()
    this.expiry ??= setTimeout(() => this.show([], 'running'), STALE_MS)
  }

  /** What went wrong comes first, and then the user's own call. */
  private show(items: readonly HTMLElement[], summary: string): void {
    this.expiry = void clearTimeout(this.expiry)
    const rankOf = ({ className }: HTMLElement): number =>
      ['error', '', 'passed'].indexOf(className)
    this.list.replaceChildren(...items.toSorted((a, b) => rankOf(a) - rankOf(b)))
    this.summary.textContent = summary
    if (items.some((item) => !rankOf(item))) this.list.parentElement!.scrollTop = 0
  }

  async run({ code, functions, hasImports }: Output, work: Work): Promise<void> {
    const run = ++this.runs
    const all = functions.flatMap(({ name, path, examples }) =>
      examples.map((example): Call => ({ name, path, example })),
    )
    const examples = all.slice(0, MOST_EXAMPLES)
    const callee = functions.find(({ name }) => name === work.callee)
    const args = argumentsIn(work.args)
    const own: Call[] = callee && args ? [{ ...callee, example: { args } }] : []

    this.summary.textContent = 'running'
    const items: HTMLElement[] = []
    let passed = 0
    try {
      for await (const verdict of this.sandbox.run(code, [...examples, ...own])) {
        const isExample = items.length < examples.length
        if (isExample && verdict.passed) passed++
        items.push(itemOf(verdict, isExample))
        this.show(items, 'running')
      }
    } catch (error) {
      const reason = hasImports
        ? 'The playground has no modules to import.'
        : (error as Error).message
      items.push(element('li', 'error', `The module could not be loaded. ${reason}`))
    }
    if (run !== this.runs) return
    if (!args) {
      items.push(element('li', 'error', 'Write the arguments as JSON, with commas between them.'))
    }
    const skipped =
      all.length > examples.length ? `, ${all.length - examples.length} more not run` : ''
    const summary = `${passed} of ${count(examples.length, 'example')} passed${skipped}`
    this.show(items, all.length ? summary : 'no examples')
  }
}

function argumentsIn(text: string): unknown[] | undefined {
  try {
    return JSON.parse(`[${text}]`) as unknown[]
  } catch {
    return undefined
  }
}

function itemOf({ passed, call, expected, actual }: Verdict, isExample: boolean): HTMLElement {
  const verdict = isExample ? (passed ? 'passed' : 'failed') : 'your call'
  return element(
    'li',
    passed ? (isExample ? 'passed' : '') : 'error',
    element(
      'p',
      '',
      element('strong', '', verdict),
      ' ',
      element('code', '', `${call} → ${actual}`),
    ),
    element('p', 'hint', passed || !isExample ? '' : `Expected ${expected}.`),
  )
}
