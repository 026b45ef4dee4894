import {
  backslashed,
  codeRules,
  raw,
  stringOnOneLine,
  stringOverLines,
  type Grammar,
  type Rule,
} from './code.ts'

/** The grammar for JavaScript reads types too. */
const HOST: Rule = { include: 'source.js#expression' }
const OUTSIDE = '-string -comment -meta.embedded.fnspec'

// The host's rules take the space before a token too. The earliest match wins, so these do the same.

/** A template's own `${...}` is code of the module. */
const TEMPLATE = stringOverLines('`', '`', [
  { include: 'source.js#template-substitution-element' },
  ...codeRules({ ...backslashed('`'), lineEnd: '$' }),
])

function tagged(tags: string): Rule {
  return {
    begin: raw`\s*(?<![\w$])(?:${tags})(?=\x60)`,
    beginCaptures: { 0: { name: 'entity.name.function.tagged-template.js' } },
    end: raw`(?!\G)`,
    patterns: [TEMPLATE],
  }
}

/** Marks the calls of the macros, and colours the `js` tag wherever it is. */
export const CALL_GRAMMAR: Grammar = {
  scopeName: 'fnspec.calls',
  injectionSelector: `L:source ${OUTSIDE}`,
  patterns: [
    tagged('js'),
    {
      name: 'meta.macro.fnspec',
      begin: raw`\s*(?<![\w$])(generateFunctions?)\s*(<.*>)?\s*\((?=\s*(?:[\[{]|$))`,
      beginCaptures: {
        1: { name: 'entity.name.function.js' },
        2: { patterns: [{ include: 'source.js#type-arguments' }] },
      },
      end: raw`\)`,
      patterns: [HOST],
    },
  ],
}

const STRINGS: readonly Rule[] = [
  stringOnOneLine("'"),
  stringOnOneLine('"'),
  TEMPLATE,
  tagged(raw`dedent|singleLine|String\.raw`),
]

/** Colours the code within those calls. */
export const KEY_GRAMMAR: Grammar = {
  scopeName: 'fnspec.keys',
  injectionSelector: `L:meta.macro.fnspec ${OUTSIDE}`,
  patterns: [
    {
      begin: raw`\s*(?<![\w$.])(["']?)(?:body|expression|function|script)\1\s*:`,
      beginCaptures: { 0: { name: 'meta.object-literal.key.js' } },
      end: '(?=[,}])',
      patterns: [
        ...STRINGS,
        { begin: raw`\s*\[`, end: raw`\]`, patterns: [...STRINGS, HOST] },
        HOST,
      ],
    },
  ],
}
