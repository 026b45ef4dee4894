import { join, relative, resolve } from 'node:path'
import { tsconfigAt, valuesOfFlag } from '@fnspec/project'
import { usualConfigs } from '../find-config.ts'
import type { Project, Tool } from '../project.ts'
import { isChore } from '../runs/idle.ts'
import { hasFlag, type Run } from '../runs/run.ts'
import { compilerOptionsOf, configsOfSource } from '../steps/tsconfig.ts'

export const tsc: Tool = {
  name: 'TypeScript',
  programs: ['tsc', 'tsgo'],
  isIdle: (run, project) => !writesCode(run, project),
  setUp: (run, project) =>
    project.leaveRun(
      run,
      `has ${run.program} write JavaScript, and that takes no plugins. If it is only to check types, turn on \`noEmit\`. Otherwise build with a bundler such as tsdown, or run \`fnspec build\` first`,
    ),
}

/** Beside a bundler, a `tsc` that is given no folder for its output is there to check. */
function writesCode(run: Run, project: Project): boolean {
  if (isChore(run) || hasFlag(run, '--noEmit', '--emitDeclarationOnly', '--clean')) return false
  const [named = ''] = valuesOfFlag(run.args, '-p', '--project', '-b', '--build')
  const name = relative(project.root, tsconfigAt(resolve(run.folder, named)))
  const isAlone = !Object.values(project.scripts).some((script) => BUNDLER.test(script))
  const configs = configsOfSource(project, name).filter(
    (one) => one === name || hasFlag(run, '-b', '--build'),
  )
  return configs.some((one) => {
    const { noEmit, emitDeclarationOnly, outDir, outFile } = compilerOptionsOf(project, one)
    const hasOutput =
      (outDir && !outDir.includes('node_modules')) || outFile || hasFlag(run, '--outDir')
    return !noEmit && !emitDeclarationOnly && (hasOutput || isAlone)
  })
}

const BUNDLER =
  /\b(?:vite|rollup|rolldown|tsdown|tsup|webpack|rspack|rsbuild|esbuild|next|astro|nux[ti]|wxt|wrangler|bun|build\.\w+)\b/

export const babel: Tool = {
  name: 'Babel',
  programs: ['babel', 'babel-node'],
  setUp(run, project) {
    const lookup = { stems: ['babel.config', '.babelrc'], endings: ['json'], key: 'babel' }
    const files = [...usualConfigs(project, lookup, run.folder), join(run.folder, '.babelrc')]
    const texts = [...run.args, ...files.map((file) => project.peek(file))]
    if (texts.some((text) => text.includes('fnspec/babel'))) return
    project.leaveRun(run, "runs Babel. Add 'fnspec/babel' to the `plugins` of its configuration")
  },
}
