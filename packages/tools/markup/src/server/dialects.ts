export type Delimiters = readonly [open: string, close: string]

/** How a template marks what its server reads. */
export interface Dialect {
  /** The longest opening comes first, since one may begin with another. */
  readonly pairs: readonly Delimiters[]
  readonly hasDirectives: boolean
  /** It has `{% %}`, as Django has. */
  readonly hasStatements: boolean
}

const DELIMITERS_BY_ENDING: Record<string, string> = {
  'blade\\.php': '{{ }}, {!! !!}, <? ?>',
  'php|phtml': '<? ?>',
  'twig|j2|jinja2?|njk|nunjucks|liquid|djhtml|tera|peb': '{{ }}, {% %}',
  'erb|rhtml|ejs|eta|eex': '<% %>',
  'hbs|handlebars|mustache|gohtml|gotmpl': '{{ }}',
}

/** Those that come with a pair, in every language that has it. */
const COMPANIONS: Record<string, string> = {
  '{{': '{{-- --}}, {{!-- --}}',
  '{%': '{# #}',
  '<%': '<%-- --%>',
}

export const TEMPLATE_FILE: RegExp = new RegExp(
  `\\.(?:html?|${Object.keys(DELIMITERS_BY_ENDING).join('|')})$`,
  'i',
)

export function dialectOf(file: string, given: readonly Delimiters[]): Dialect {
  // As in `page.html.erb`, and in `page.twig.html`.
  const [, known] =
    Object.entries(DELIMITERS_BY_ENDING).find(([endings]) =>
      new RegExp(`\\.(?:${endings})(?:\\.html?)?$`, 'i').test(file),
    ) ?? []
  const named = [...pairsIn(known), ...given]
  const pairs = [...named, ...named.flatMap(([open]) => pairsIn(COMPANIONS[open]))]
  return {
    pairs: [...new Map(pairs)].toSorted(([a], [b]) => b.length - a.length),
    hasStatements: named.some(([open]) => open === '{%'),
    hasDirectives: named.some(([open]) => open === '{!!'),
  }
}

function pairsIn(list: string | undefined): Delimiters[] {
  return list?.split(', ').map((pair) => pair.split(' ') as [string, string]) ?? []
}
