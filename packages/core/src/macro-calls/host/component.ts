import { isWritten, lookUp, resolveNames, type Scope, type t } from '@fnspec/syntax'
import type { Source } from '@fnspec/text'
import type { ScriptBlock } from './script-blocks.ts'

/** What a Vue, Svelte or Astro file has besides its scripts' own declarations. */
export interface Component {
  /** Whether the markup or the styles may use this name. */
  mentions(name: string): boolean
  /** Its template lies in another file, and may use any name. */
  readonly hasUnseenMarkup: boolean
  /** Whether the framework declares this name by itself. */
  declares(name: string, scope: Scope): boolean
}

/** Joins the scripts into one program, scoped as the framework scopes them. */
export function assembleComponent(
  { name: file, text }: Source,
  blocks: readonly ScriptBlock[],
  programs: readonly t.Program[],
): { program: t.Program; component: Component } {
  const outer: t.Statement[] = []
  const instance: t.Statement[] = []
  programs.forEach(({ body }, index) => {
    for (const statement of body) {
      const isInner = blocks[index]!.isInstance && statement.type !== 'ImportDeclaration'
      ;(isInner ? instance : outer).push(statement)
    }
  })
  // Like a static block, the instance script holds on to its `var`s and its functions.
  const whole = { start: 0, end: text.length }
  const block: t.Node = { type: 'StaticBlock', body: instance, ...whole }
  outer.push(block as t.Node as t.Statement)

  const markup = [...blocks, { start: text.length }]
    .map(({ start }, index) => text.slice(blocks[index - 1]?.end, start))
    .join(' ')
  // Astro's scripts are modules of their own.
  const mentioned = namesIn(
    file.endsWith('.astro') ? markup.replace(/(<script>)[^]*?<\/script/g, '$1') : markup,
  )
  const isSvelte = file.endsWith('.svelte')
  const reactive = new Set(isSvelte ? instance.flatMap(reactiveNamesOf) : [])
  const isDeclared = (name: string, scope: Scope): boolean =>
    reactive.has(name) || !!lookUp(scope, name)

  return {
    program: { type: 'Program', sourceType: 'module', directives: [], body: outer, ...whole },
    component: {
      mentions: (name) => mentioned.has(name),
      hasUnseenMarkup: /<(template|style)\b[^>]*\ssrc\s*=/.test(markup),
      // In Svelte, `$count` is the value of the store `count`.
      declares: (name, scope) =>
        reactive.has(name) || (isSvelte && name[0] === '$' && isDeclared(name.slice(1), scope)),
    },
  }
}

/** `:max-length` means `maxLength`, `<price-tag>` means `PriceTag`, and `$store` means `store`. */
function namesIn(markup: string): Set<string> {
  const names = new Set<string>()
  for (const [, bracket, words] of markup.matchAll(/(<?)([\p{ID_Continue}$-]+)/gu)) {
    const camel = words!.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
    for (const word of [camel, ...words!.split('-')]) names.add(word).add(word.replace(/^\$/, ''))
    if (bracket) names.add(camel.replace(/^\w/, (letter) => letter.toUpperCase()))
  }
  return names
}

/** Svelte declares what `$: name = value` assigns to. */
function reactiveNamesOf(statement: t.Statement): string[] {
  if (statement.type !== 'LabeledStatement' || statement.label.name !== '$') return []
  const { body } = statement
  if (body.type !== 'ExpressionStatement' || body.expression.type !== 'AssignmentExpression') {
    return []
  }
  const { left } = body.expression
  return resolveNames(body)
    .references.filter((reference) => reference.node.end <= left.end && isWritten(reference))
    .map(({ node }) => node.name)
}
