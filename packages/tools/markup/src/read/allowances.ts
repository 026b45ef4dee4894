import type { Element } from './element.ts'

/** The names end with the comment, or at a dash that stands before a reason. */
const ALLOW = /fnspec-allow\b((?:[ \t,]+(?!-)[\w@:.-]*[\w])*)/g

/** The comments of a template that accept what is not covered. Each is for the next element, or the tag around it. */
export class Allowances {
  private readonly labels = new Map<Element, string[][]>()

  /** `elements` are in the order of the text. */
  constructor(text: string, elements: readonly Element[]) {
    const isAllowance = ({ comment, start, end }: Element): boolean =>
      !!comment && text.slice(start, end).search(ALLOW) !== -1
    for (const { 1: names, index } of text.matchAll(ALLOW)) {
      const next = elements.find((one) => one.end > index && !isAllowance(one))
      // The server's code in a tag may hold attributes too.
      const all = elements.filter((one) => next && one.start >= next.start && one.start <= next.end)
      for (const element of all) {
        this.labels.set(element, [
          ...(this.labels.get(element) ?? []),
          names!.match(/[^\s,]+/g) ?? [],
        ])
      }
    }
  }

  covers(element: Element, label: string): boolean {
    const lists = this.labels.get(element) ?? []
    return lists.some(
      (names) => !names.length || names.some((name) => name.toLowerCase() === label),
    )
  }
}
