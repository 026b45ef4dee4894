/** One element, as the page is told of it. */
export interface Sample {
  readonly name: string
  readonly isSvg?: boolean | undefined
  readonly attributes: readonly (readonly [name: string, value: string])[]
  /** Each is a node of its own. */
  readonly texts: readonly string[]
  readonly comments?: readonly string[]
}

/** What the page says beside the calls that its scripts report. */
export type Notice = { readonly mounts: number } | { readonly threw: string }

const SVG = 'http://www.w3.org/2000/svg'

export function elementOf({ name, isSvg, attributes, texts, comments = [] }: Sample): Element {
  // A colon would make a prefix of what stands before it.
  const element = isSvg
    ? document.createElementNS(SVG, name.replaceAll(':', '-'))
    : document.createElement(name)
  for (const [key, value] of attributes) element.setAttributeNode(attributeOf(key, value))
  if (name !== 'script') element.append(...texts, ...comments.map((text) => new Comment(text)))
  // A library expects something to put in its place.
  if (element instanceof HTMLTemplateElement) element.content.append(document.createElement('div'))
  return element
}

const parsed = new Map<string, Attr>()

/** Only the parser takes every name that a template can have, such as `@click`. */
function attributeOf(name: string, value: string): Attr {
  if (!parsed.has(name)) {
    const holder = document.createElement('template')
    holder.innerHTML = `<i ${name}>`
    parsed.set(name, holder.content.firstElementChild!.attributes[0]!)
  }
  return Object.assign(document.importNode(parsed.get(name)!), { value })
}
