import { EMBEDDED, type Grammar } from './grammars/code.ts'
import { JSON_GRAMMAR } from './grammars/json.ts'
import { CALL_GRAMMAR, KEY_GRAMMAR } from './grammars/macros.ts'
import { YAML_GRAMMAR } from './grammars/yaml.ts'

const MODULES = ['js', 'js.jsx', 'ts', 'tsx', 'svelte', 'astro', 'vue'].map(
  (one) => `source.${one}`,
)
const LANGUAGES =
  'javascript javascriptreact typescript typescriptreact vue svelte astro json jsonc yaml'

/** Each grammar, with those that it goes into. */
export const GRAMMARS: ReadonlyMap<Grammar, readonly string[]> = new Map([
  [JSON_GRAMMAR, ['source.json', 'source.json.comments']],
  [YAML_GRAMMAR, ['source.yaml']],
  [CALL_GRAMMAR, [...MODULES, 'text.html.vue']],
  [KEY_GRAMMAR, [...MODULES, 'text.html.vue']],
])

export function pathOf({ scopeName }: Grammar): string {
  return `./syntaxes/${scopeName}.tmLanguage.json`
}

/** The extension's package.json. */
export function manifestFor(version: string): object {
  return {
    name: 'fnspec',
    displayName: 'fnspec',
    description: 'Colours, diagnostics and completion in the code of fnspec specs.',
    version,
    publisher: 'fnspec',
    license: 'MIT',
    categories: ['Programming Languages', 'Linters'],
    engines: { vscode: '^1.101.0' },
    main: './extension.cjs',
    activationEvents: [
      'workspaceContains:**/*.fnspec.{json,yaml,yml}',
      ...LANGUAGES.split(' ').map((language) => `onLanguage:${language}`),
    ],
    capabilities: {
      untrustedWorkspaces: {
        supported: 'limited',
        description: 'Builder files run only in a trusted workspace. All else works in any.',
      },
      virtualWorkspaces: { supported: 'limited', description: 'Only colours and the schema work.' },
    },
    contributes: {
      // Spec files may have comments.
      languages: [{ id: 'jsonc', extensions: ['.fnspec.json'] }],
      grammars: Array.from(GRAMMARS, ([grammar, injectTo]) => ({
        scopeName: grammar.scopeName,
        path: pathOf(grammar),
        injectTo,
        embeddedLanguages: { [EMBEDDED]: 'javascript' },
      })),
      jsonValidation: [{ fileMatch: '*.fnspec.json', url: './schema.json' }],
      yamlValidation: ['*.fnspec.yaml', '*.fnspec.yml'].map((fileMatch) => ({
        fileMatch,
        url: './schema.json',
      })),
    },
  }
}
