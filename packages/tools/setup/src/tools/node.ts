import { join } from 'node:path'
import { insertion } from '@fnspec/text'
import type { Project, Tool } from '../project.ts'
import { isChore } from '../runs/idle.ts'
import {
  doubtAbout,
  isBundling,
  isSelfContained,
  programAt,
  readsUsualConfig,
  type Program,
} from '../runs/programs.ts'
import { hasFlag, type Run } from '../runs/run.ts'
import { ESBUILD_API } from './build-scripts.ts'

const HOOKS = '--import fnspec/register'
const LOADS = /^(?:-r|--require|--import|--loader|--experimental-loader)$/
const TAKES_VALUE =
  /^(?:-[Ciw]|--(?:cwd|config|preload|conditions|env-file|watch-path|tsconfig|include|exclude|ignore|ext|test-[\w-]*(?:pattern|reporter|destination)))$/
const SERVES_OR_TESTS = /^(?:start|dev|serve|watch|preview|test|e2e|prod)/i

export const node: Tool = {
  name: 'Node',
  programs: ['node', 'tsx'],
  startedBy: bundlersCalledBy,
  impliedIn(project) {
    const [usual] = ['js', 'mjs', 'cjs', 'ts']
      .map((ending) => `build.${ending}`)
      .filter((name) => /['"]esbuild['"]/.test(project.peek(name)))
    return (
      !!usual && !Object.values(project.scripts).some((script) => script.includes(usual)) && [usual]
    )
  },
  isIdle(run, project) {
    if (hasFlag(run, '--test') || isUnnamed(run)) return false
    const program = isChore(run) ? undefined : programOf(run, project)
    if (!program || doubtAbout(run, program)) return !program
    if (!SERVES_OR_TESTS.test(run.script ?? '')) {
      return isBundling(program) || isSelfContained(program)
    }
    return isBundling(program) && program.files.size === 1
  },
  setUp(run, project) {
    if (hasHooks(run)) return
    if (isUnnamed(run)) {
      return project.leaveRun(run, "runs a file that a variable names, so it can't be read")
    }
    const program = programOf(run, project)
    const doubt = program && !hasFlag(run, '--test') && doubtAbout(run, program)
    if (doubt) {
      return project.leaveRun(run, `${doubt}. If it only runs your source, give it \`${HOOKS}\``)
    }
    // A production install would lack the hooks, and the server would not start.
    if (/^(?:start|prod)/.test(run.script ?? '') && !project.manifest.dependencies?.fnspec) {
      return project.leaveRun(
        run,
        `runs the source in Node, which needs \`${HOOKS}\`. Move fnspec to \`dependencies\`, and run \`fnspec init\` again`,
      )
    }
    project.editRun(run, `\`${HOOKS}\``, (words) => {
      // After tsx and its like, which have to be named first.
      const own = words.slice(0, entryIndexOf(run) + 1)
      const last = own.findLast(
        ({ text }, index) =>
          LOADS.test(own[index - 1]?.text ?? '') ||
          LOADS.test(text.split('=')[0]!) ||
          (text === 'watch' && index === 1),
      )
      return insertion((last ?? words[0]!).end, ` ${HOOKS}`)
    })
  },
}

/** These run the source too, but each has its own way to pass flags to Node. */
export const otherRunners: Tool = {
  name: 'Node',
  programs: ['nodemon', 'mocha', 'deno'],
  isIdle: (run, project) =>
    /^(?:install|fmt|lint|check|task)$/.test(run.args[0] ?? '') ||
    (run.program === 'nodemon' &&
      !hasFlag(run, '-x', '--exec') &&
      !!entryOf(run) &&
      !programOf(run, project)),
  setUp(run, project) {
    const preloads =
      run.program === 'deno'
        ? run.args
        : ['js', 'cjs', 'json', 'jsonc', 'yml', 'yaml'].flatMap((ending) => [
            `.${run.program}rc.${ending}`,
            `${run.program}.config.${ending}`,
            `${run.program}.${ending}`,
          ])
    if (
      hasHooks(run) ||
      preloads.some((name) => project.peek(join(run.folder, name)).includes('fnspec/register'))
    ) {
      return
    }
    const advice =
      run.program === 'deno'
        ? "Put `import 'fnspec/register'` into preload.js, and add `--import ./preload.js`"
        : `If that imports specs or macros, put \`NODE_OPTIONS="${HOOKS}"\` before it`
    project.leaveRun(run, `runs the source with ${run.program}. ${advice}`)
  },
}

/** The runs of the bundlers that a script of the user's imports. */
export function bundlersCalledBy(run: Run, project: Project): Run[] {
  const program = isChore(run) || hasFlag(run, '--test') ? undefined : programOf(run, project)
  const { folder, script } = run
  return [...(program?.packages ?? [])].flatMap(([name, files]): Run[] => {
    if (name === 'esbuild') return [{ program: ESBUILD_API, args: files, folder, script }]
    return readsUsualConfig(name, program!) ? [{ program: name, args: [], folder, script }] : []
  })
}

export function entryOf(run: Run): string | undefined {
  return run.args[entryIndexOf(run)]
}

export function programOf(run: Run, project: Project): Program | undefined {
  const entry = entryOf(run)
  return entry === undefined || hasFlag(run, '-e', '-p', '--eval', '--print', '--run')
    ? undefined
    : programAt(entry, run.folder, project)
}

function isUnnamed(run: Run): boolean {
  return !isChore(run) && /^[^(]*\$/.test(entryOf(run) ?? '')
}

function entryIndexOf({ args }: Run): number {
  const index = args.findIndex(
    (arg, at) =>
      !/^(?:-|(?:watch|run)$)/.test(arg) &&
      !LOADS.test(args[at - 1] ?? '') &&
      !TAKES_VALUE.test(args[at - 1] ?? ''),
  )
  return index === -1 ? args.length : index
}

function hasHooks({ args, context = [] }: Run): boolean {
  return [...args, ...context].some((word) => word.includes('fnspec/register'))
}
