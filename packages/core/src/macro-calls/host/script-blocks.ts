import type { Range, Source } from '@fnspec/text'

/** The text between `<script>` and `</script>`. */
export interface ScriptBlock extends Range {
  readonly language: string | undefined
  /** It runs for each instance of the component, in a scope inside that of the other script. */
  readonly isInstance: boolean
}

const TAG_NAME = /<(\/?)([a-z][^\s/>]*)/iy
const QUOTED_OR_BRACE =
  /\/\*[^]*?\*\/|(?<=[(,=:] ?)\/(?:\\.|[^/\\\n])+\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`|[{}]/g
const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/
const RAW_TEXT_ELEMENT = /^(script|style|textarea)$/i

/**
 * Finds the scripts as the framework does. In a component only those at the top level count: not one
 * inside a custom block, an element, a comment or an expression. In a page, all do.
 */
export function scriptBlocksOf({ name, text }: Source): ScriptBlock[] {
  const isVue = name.endsWith('.vue')
  const isSvelte = name.endsWith('.svelte')
  const blocks: ScriptBlock[] = []
  const open: string[] = []
  /** The depth from which Vue reads no `{{`, because of `v-pre`. */
  let verbatimFrom = Infinity
  const after = (closer: string, from: number): number => {
    const index = text.indexOf(closer, from)
    return index === -1 ? text.length : index + closer.length
  }

  const landmark = isSvelte ? /<|\{/g : isVue ? /<|\{\{/g : /</g
  for (let match = landmark.exec(text); match; match = landmark.exec(text)) {
    const { 0: mark, index } = match
    TAG_NAME.lastIndex = index
    const { 1: slash, 2: element } = TAG_NAME.exec(text) ?? []

    if (mark === '{{') {
      if (open.length && open.length < verbatimFrom) landmark.lastIndex = after('}}', index)
    } else if (mark === '{') {
      if (text[index + 1] === '#') open.push(mark)
      if (/^\/\w+\s*\}/.test(text.slice(index + 1, index + 20))) close(open, mark)
      landmark.lastIndex = endOfExpression(text, index)
    } else if (text.startsWith('<!--', index)) landmark.lastIndex = after('-->', index + 2)
    else if (element && slash) {
      close(open, element)
      if (open.length < verbatimFrom) verbatimFrom = Infinity
    } else if (element) {
      const start = (landmark.lastIndex = endOfTag(text, index, isSvelte))
      const tag = text.slice(index, start)
      const isBlock = isVue && !open.length
      if (tag.endsWith('/>') || (!isBlock && VOID_ELEMENT.test(element))) continue
      const language = attributeOf(tag, 'lang')
      const isRawText = isBlock
        ? element !== 'template' || (language ?? 'html') !== 'html'
        : RAW_TEXT_ELEMENT.test(element)
      if (!isRawText) {
        open.push(element)
        if (attributeOf(tag, 'v-pre') === '') verbatimFrom = Math.min(verbatimFrom, open.length)
        continue
      }
      landmark.lastIndex = after(`</${element}`, start)
      const end = Math.max(text.lastIndexOf(`</${element}`, landmark.lastIndex), start)
      const isOwn = !open.length || (!isVue && !isSvelte)
      if (element.toLowerCase() === 'script' && isOwn && isJavaScript(tag)) {
        blocks.push({ start, end, language, isInstance: isInstance(tag, isVue, isSvelte) })
      }
    }
  }
  return blocks
}

/** Also closes what was left open inside it, as `<li>` may be. */
function close(open: string[], element: string): void {
  if (open.includes(element)) open.length = open.lastIndexOf(element)
}

function endOfTag(text: string, start: number, hasExpressions: boolean): number {
  let quote: string | undefined
  for (let at = start; at < text.length; at++) {
    const character = text[at]
    if (character === '{' && hasExpressions) at = endOfExpression(text, at) - 1
    else if (quote) quote = character === quote ? undefined : quote
    else if (character === '"' || character === "'") quote = character
    else if (character === '>') return at + 1
  }
  return text.length
}

function endOfExpression(text: string, start: number): number {
  let depth = 0
  QUOTED_OR_BRACE.lastIndex = start
  for (let match = QUOTED_OR_BRACE.exec(text); match; match = QUOTED_OR_BRACE.exec(text)) {
    if (match[0] === '{') depth++
    else if (match[0] === '}' && --depth === 0) return QUOTED_OR_BRACE.lastIndex
  }
  // If the count has gone wrong, the scripts further on must still be found.
  return start + 1
}

/** Empty for an attribute without a value. */
function attributeOf(tag: string, name: string): string | undefined {
  for (const [, key, ...values] of tag.matchAll(
    /\s([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g,
  )) {
    if (key === name) return values.find(Boolean) ?? ''
  }
  return undefined
}

function isJavaScript(tag: string): boolean {
  return /^(module|(text|application)\/(java|type)script)?$/i.test(attributeOf(tag, 'type') ?? '')
}

function isInstance(tag: string, isVue: boolean, isSvelte: boolean): boolean {
  if (isVue) return attributeOf(tag, 'setup') !== undefined
  return (
    isSvelte && attributeOf(tag, 'module') === undefined && attributeOf(tag, 'context') !== 'module'
  )
}
