import { locate, realPathOf } from '@fnspec/project'
import type { Change, ManualStep } from './change-set.ts'
import { withPrettier } from './edit/style.ts'
import { Project, type Tool } from './project.ts'
import { isChore, isIdleProgram } from './runs/idle.ts'
import { OTHER_PACKAGES } from './runs/read.ts'
import type { Run } from './runs/run.ts'
import { isForOtherPackages, packagesNamedBy, workspacePackagesOf } from './runs/workspace.ts'
import { addSchemaSetting } from './steps/editor.ts'
import { addToEslint, addToPrettier } from './steps/linters.ts'
import { addCommands, checksTypes } from './steps/scripts.ts'
import { turnOnStrict } from './steps/strict.ts'
import { allowDeclarations } from './steps/tsconfig.ts'
import { angular } from './tools/angular.ts'
import { esbuild } from './tools/build-scripts.ts'
import { bun } from './tools/bun.ts'
import { BUNDLERS } from './tools/bundlers.ts'
import { babel, tsc } from './tools/compilers.ts'
import { astro, nuxt, wxt } from './tools/frameworks.ts'
import { jest } from './tools/jest.ts'
import { metro } from './tools/metro.ts'
import { next } from './tools/next.ts'
import { node, otherRunners } from './tools/node.ts'
import { vite } from './tools/vite.ts'
import { vitest } from './tools/vitest.ts'
import { wrangler } from './tools/wrangler.ts'

/** One whose configuration another may import comes before that. */
const TOOLS: readonly Tool[] = [
  vite,
  astro,
  nuxt,
  wxt,
  vitest,
  next,
  angular,
  ...BUNDLERS,
  esbuild,
  wrangler,
  bun,
  metro,
  jest,
  babel,
  tsc,
  node,
  otherRunners,
]

export interface Plan {
  readonly tools: readonly string[]
  readonly changes: readonly Change[]
  readonly manualSteps: readonly ManualStep[]
  readonly remarks: readonly string[]
}

/** Works out how to set up the package in `root`, and writes nothing. `callers` are the packages that led to it. */
export async function planSetup(root: string, callers: readonly string[] = []): Promise<Plan> {
  const project = new Project(root)
  const runs = await runsOf(project)
  const tools = new Set<Tool>()
  const others = new Set<string>()
  const checkOtherPackages = checkerOfOtherPackages(project, [...callers, realPathOf(root)])
  for (const run of runs) {
    const tool = toolOf(run)
    project.script = run.script
    if (isForOtherPackages(run)) {
      others.add(OTHER_PACKAGES)
      await checkOtherPackages(run)
    } else if ((!tool || tool === tsc) && isPrebuilt(run, project)) {
      project.remarks.add(
        `Macros don't work under ${run.program}. Import what \`fnspec build\` writes, and not the spec files.`,
      )
      others.add(run.program)
    } else if (tool) {
      tools.add(tool)
      await tool.setUp(run, project)
    } else if (!isChore(run)) {
      project.leaveRun(
        run,
        `runs \`${run.program}\`, which fnspec doesn't know. If that compiles or runs your source, give it the plugin for the bundler inside it, or put \`fnspec build --run\` before it`,
      )
    }
  }
  project.script = undefined
  const isBuiltAhead = [...others].some((name) => name !== OTHER_PACKAGES)
  if (!tools.size && !isBuiltAhead && checksTypes(project)) tools.add(tsc)
  if (tools.size || isBuiltAhead) {
    await takeSharedSteps(project, tools.size > 0 && !tools.has(angular))
  }

  return {
    tools: [...new Set([...tools].map(({ name }) => name)), ...others],
    changes: await Promise.all(
      project.changes.map((change) => (callers.length ? change : withPrettier(project, change))),
    ),
    manualSteps: project.manualSteps,
    remarks: [...project.remarks],
  }
}

/** All that the scripts start and that may compile something, and the tools that are there without a script. */
async function runsOf(project: Project): Promise<Run[]> {
  const active: Run[] = []
  async function add(run: Run, depth: number = 0): Promise<void> {
    if (isIdleProgram(run) || depth > 5) return
    const tool = toolOf(run)
    if (!(await tool?.isIdle?.(run, project))) active.push(run)
    for (const other of (await tool?.startedBy?.(run, project)) ?? []) await add(other, depth + 1)
  }
  for (const run of project.reader.ofScripts()) await add(run)
  for (const tool of TOOLS) {
    const args = !active.some((run) => toolOf(run) === tool) && tool.impliedIn?.(project)
    if (args) await add({ program: tool.programs[0]!, args, folder: project.root })
  }
  // A configuration that is named may build on the usual one, which then passes the plugin on.
  const rankOf = (run: Run): number =>
    TOOLS.indexOf(toolOf(run)!) * 2 + Number(run.args.some((arg) => /\.[cm]?[jt]s$/.test(arg)))
  return active.toSorted((a, b) => rankOf(a) - rankOf(b))
}

function toolOf({ program }: Run): Tool | undefined {
  return TOOLS.find(({ programs }) => programs.includes(program))
}

/** The user has chosen `fnspec build` for a tool that takes no plugin. */
function isPrebuilt({ context, script = '' }: Run, { scripts }: Project): boolean {
  return (
    !!context?.includes('fnspec build') ||
    /\bfnspec build\b/.test(`${scripts[`pre${script}`]} ${scripts[script]}`)
  )
}

/** Many scripts lead to the same packages, which are looked for and planned only once. */
function checkerOfOtherPackages(
  project: Project,
  callers: readonly string[],
): (run: Run) => Promise<void> {
  const plans = new Map<string, Plan>()
  let workspace: readonly string[] | undefined
  return async (run) => {
    const named = packagesNamedBy(run)
    const folders = named.length ? named : (workspace ??= await workspacePackagesOf(project))
    const left: string[] = []
    for (const folder of folders.filter((one) => !callers.includes(realPathOf(one)))) {
      if (!plans.has(folder)) plans.set(folder, await planSetup(folder, callers))
      const { changes, manualSteps } = plans.get(folder)!
      if (changes.length || manualSteps.length || !project.has(folder)) {
        left.push(project.nameOf(folder))
      }
    }
    if (!folders.length) {
      project.leaveRun(
        run,
        "starts tasks that fnspec can't follow. See that their tools have fnspec",
      )
    } else if (left.length) {
      project.leave(
        'package.json',
        `scripts run in other packages. Run \`fnspec init\` in those that use specs: ${left.join(', ')}`,
      )
    }
  }
}

/** Where only `fnspec build` compiles, an imported spec file is plain JSON, so its declarations would lie. */
async function takeSharedSteps(project: Project, importsSpecs: boolean): Promise<void> {
  if (importsSpecs) allowDeclarations(project)
  addCommands(project, importsSpecs)
  await turnOnStrict(project)
  addSchemaSetting(project)
  addToEslint(project)
  addToPrettier(project)
  if (!project.uses('fnspec') && !locate('fnspec', project.root)) {
    project.leave(
      'package.json',
      'fnspec is not installed in this project',
      'npm install -D <the address or tarball of fnspec>',
    )
  }
}
