import { UnsafeEdit } from '@fnspec/layout'
import { isFunction, type t } from '@fnspec/syntax'
import { memberOf, valueOf } from '../edit/configs.ts'
import { editScript } from '../edit/plugin.ts'
import type { Script } from '../edit/script.ts'
import type { Tool } from '../project.ts'

const MODULES = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'

const RULES = `'*.fnspec.{json,yaml,yml}': { loaders: ['fnspec/loader'], as: '*.js' },
'${MODULES}': {
\tloaders: ['fnspec/loader'],
\tcondition: { content: /['"]fnspec['"]/ },
}`

const indented = (code: string): string => code.replace(/^/gm, '\t')

const TURBOPACK = `turbopack: {\n${indented(`rules: {\n${indented(RULES)},\n}`)},\n}`

const webpackMethod = (local: string): string =>
  `webpack(config) {\n\tconfig.plugins.push(${local}());\n\treturn config;\n}`

export const next: Tool = {
  name: 'Next.js',
  isUsedBy: (project) => project.uses('next') || project.configsOf('next').length > 0,
  setUp(project) {
    // Earlier versions build with webpack, and their Turbopack has no conditions.
    const hasTurbopack = (project.majorOf('next') ?? 16) >= 16
    const members = [...(hasTurbopack ? [TURBOPACK] : []), webpackMethod('fnspec')].join(',\n')
    const example =
      `import fnspec from 'fnspec/webpack'\n\nexport default {\n${indented(members)},\n}`
        .replaceAll('\t', '  ')
        .replace(/;$/gm, '')
    const note = `added ${hasTurbopack ? 'rules for Turbopack and ' : ''}the plugin fnspec/webpack`

    for (const name of project.configsOrNew('next', 'next.config.mjs')) {
      editScript(project, name, { note, example }, (script) => {
        const local = script.import('fnspec/webpack', 'fnspec')
        for (const config of script.configs(/^(?:with|create)[A-Z]/)) {
          const missing = [
            hasTurbopack && addRules(script, config),
            addToWebpack(script, config, local),
          ]
          const added = missing.filter(Boolean).join(',\n')
          if (added) script.addMember(config, added)
        }
      })
    }
    if (
      !hasTurbopack &&
      project
        .runsOf('next')
        .flat()
        .some((arg) => arg.startsWith('--turbo'))
    ) {
      project.leave(
        'package.json',
        'fnspec needs Next.js 16 for Turbopack. Upgrade, or run Next.js without that flag',
        'next dev',
      )
    }
  },
}

/** Gives the member to add, if the configuration has none to extend. */
function addRules(script: Script, config: t.ObjectExpression): string | undefined {
  if (!memberOf(config, 'turbopack')) return TURBOPACK
  const given = script.reach(config, ['turbopack', 'rules'], `{\n${indented(RULES)},\n}`)
  if (!given) return undefined
  const rules = valueOf(given, script.program)
  if (rules.type !== 'ObjectExpression' || memberOf(rules, MODULES)) {
    throw new UnsafeEdit('these rules may clash with those of fnspec', given.start)
  }
  return void script.addMember(rules, RULES)
}

/** As `addRules`. */
function addToWebpack(
  script: Script,
  config: t.ObjectExpression,
  local: string,
): string | undefined {
  const member = memberOf(config, 'webpack')
  if (!member) return webpackMethod(local)
  const hook = member.type === 'ObjectMethod' ? member : valueOf(member.value, script.program)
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
