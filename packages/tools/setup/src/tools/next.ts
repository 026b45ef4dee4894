import { resolve } from 'node:path'
import { UnsafeEdit } from '@fnspec/layout'
import { picomatch } from '@fnspec/libraries'
import { isFunction, literalKey, type t } from '@fnspec/syntax'
import { Unfinished, editScript } from '../edit/plugin.ts'
import type { Script } from '../edit/script.ts'
import { nestedIn } from '../edit/style.ts'
import { configsOf, hasConfig, type Lookup } from '../find-config.ts'
import type { Tool } from '../project.ts'
import { hasFlag, positionalsOf } from '../runs/run.ts'

const LOOKUP: Lookup = { stems: ['next.config'], looksUpwards: true }
const SWITCHES =
  /^(?:d|debug|turbo|turbopack|webpack|profile|experimental-https|experimental-app-only)$/

const MODULES = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'

const RULES = `'*.fnspec.{json,yaml,yml}': { loaders: ['fnspec/loader'], as: '*.js' },
'${MODULES}': {
\tloaders: ['fnspec/loader'],
\tcondition: { content: /['"]fnspec['"]/ },
}`

const indented = (code: string): string => code.replace(/^/gm, '\t')

const TURBOPACK = `turbopack: ${nestedIn(['rules'], `{\n${indented(RULES)},\n}`)}`

/** With the type of its parameter, where a type checker or a typed linter would ask for one. */
function webpackMethod(local: string, file: string, isChecked: boolean): string {
  const type = '{ plugins: unknown[] }'
  const head = file.endsWith('ts')
    ? `webpack(config: ${type})`
    : `${isChecked ? `/** @param {${type}} config */\n` : ''}webpack(config)`
  return `${head} {\n\tconfig.plugins.push(${local}());\n\treturn config;\n}`
}

export const next: Tool = {
  name: 'Next.js',
  programs: ['next'],
  impliedIn: (project) => (project.uses('next') || hasConfig(project, LOOKUP)) && [],
  isIdle: ({ args }) => /^(?:start|lint|info|telemetry|typegen|export)$/.test(args[0] ?? ''),
  setUp(run, project) {
    // Earlier versions build with webpack, and their Turbopack has no conditions.
    const hasTurbopack = (project.majorOf('next') ?? 16) >= 16
    const note = `added ${hasTurbopack ? 'rules for Turbopack and ' : ''}the plugin fnspec/webpack`
    const [folder = ''] = positionalsOf(run.args, SWITCHES).filter(
      (arg) => !/^(?:dev|build)$/.test(arg),
    )

    for (const file of configsOf(run, project, LOOKUP, resolve(run.folder, folder))) {
      const settings = [file, 'tsconfig.json', 'jsconfig.json']
        .map((name) => project.peek(name))
        .join()
      const method = (local: string): string =>
        webpackMethod(local, file, /@ts-check|"checkJs":\s*true/.test(settings))
      const members = [...(hasTurbopack ? [TURBOPACK] : []), method('fnspec')].join(',\n')
      const example = `import fnspec from 'fnspec/webpack';\n\nconst nextConfig = {\n${indented(members)},\n};\n\nexport default nextConfig;`
      editScript(project, file, { note, example }, (script) => {
        const hasPlugin =
          script.find((node) => node.type !== 'StringLiteral' && script.configs.isPlugin(node))
            .length > 0
        for (const object of new Set(script.configs.exported().map((config) => config.object))) {
          const missing = [
            hasTurbopack && addRules(script, object),
            !hasPlugin && addToWebpack(script, object, method),
          ]
          const added = missing.filter(Boolean).join(',\n')
          if (added) script.addMember(object, added)
        }
      })
    }
    if (!hasTurbopack && hasFlag(run, '--turbo', '--turbopack')) {
      project.leaveRun(
        run,
        'runs Turbopack, for which fnspec needs Next.js 16. Upgrade, or leave out that flag',
      )
    }
  },
}

/** Gives the member to add, if the configuration has none to extend. */
function addRules(script: Script, config: t.ObjectExpression): string | undefined {
  const { configs } = script
  if (!configs.memberOf(config, 'turbopack')) return TURBOPACK
  const given = script.reach(config, ['turbopack', 'rules'], `{\n${indented(RULES)},\n}`)
  if (!given) return undefined
  const rules = configs.valueOf(given)
  if (rules.type === 'ObjectExpression' && script.text.includes('fnspec/loader')) {
    return checkOrder(script, rules)
  }
  if (rules.type !== 'ObjectExpression' || configs.memberOf(rules, MODULES)) {
    throw new UnsafeEdit('these rules may clash with those of fnspec', given.start)
  }
  // The first rule that fits a file renames it, and so keeps it from the others.
  return void script.addMember(rules, RULES, 0)
}

function checkOrder({ text }: Script, { properties }: t.ObjectExpression): undefined {
  for (const rule of properties) {
    const glob = rule.type === 'ObjectProperty' ? literalKey(rule.key, rule.computed) : undefined
    if (glob?.includes('.fnspec.')) return
    const takesSpecs =
      glob && ['json', 'yaml', 'yml'].some((ending) => picomatch()(glob)(`a.fnspec.${ending}`))
    if (takesSpecs && !text.slice(rule.start, rule.end).includes('fnspec')) {
      throw new Unfinished(
        "this rule takes spec files too. Move fnspec's rules above it",
        rule.start,
      )
    }
  }
}

/** As `addRules`. */
function addToWebpack(
  script: Script,
  config: t.ObjectExpression,
  method: (local: string) => string,
): string | undefined {
  const local = script.import('fnspec/webpack', 'fnspec')
  const member = script.configs.memberOf(config, 'webpack')
  if (!member) return method(local)
  const hook = script.configs.at(config, ['webpack'])!
  const [parameter] = isFunction(hook) ? hook.params : []
  if (
    !isFunction(hook) ||
    hook.body.type !== 'BlockStatement' ||
    !hook.body.body.length ||
    parameter?.type !== 'Identifier'
  ) {
    throw new UnsafeEdit('`webpack` is not a function with statements', member.start)
  }
  return void script.addStatement(hook.body, `${parameter.name}.plugins.push(${local}());`)
}
