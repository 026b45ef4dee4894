import { relative, resolve, sep } from 'node:path'
import { Layout, setInJson, treeOf } from '@fnspec/layout'
import { jsonc } from '@fnspec/libraries'
import { dependsOn, isFile, isWithin, locate, readManifest, type Manifest } from '@fnspec/project'
import type { Edit } from '@fnspec/text'
import { ChangeSet } from './change-set.ts'
import { RunReader } from './runs/read.ts'
import type { Run } from './runs/run.ts'

const OUTPUT = /^(?:dist|out|\.(?:output|next|open-next|svelte-kit|vercel))$/

/** The package that is being set up. */
export class Project extends ChangeSet {
  readonly manifest: Manifest
  readonly reader: RunReader
  /** What the user should know, but need not do. */
  readonly remarks: Set<string> = new Set()
  /** With the edits so far. */
  readonly scripts: Record<string, string>
  private readonly ignored = this.peek('.gitignore')
    .split(/\s+/)
    .map((line) => line.replace(/^\/|\/\**$/g, ''))
  private readonly scriptEdits = new Map<string, Edit[]>()

  constructor(root: string) {
    super(root)
    this.manifest = readManifest(root, () => true)
    // JSON has no comments, so people write them as scripts.
    const scripts = Object.entries(this.manifest.scripts ?? {}).filter(
      ([name, text]) => typeof text === 'string' && !/^\s*(?:\/\/|#|[_$]comment|--)/.test(name),
    )
    this.scripts = Object.fromEntries(scripts)
    this.reader = new RunReader(root, Object.fromEntries(scripts))
  }

  uses(...packages: string[]): boolean {
    return packages.some((name) => dependsOn(this.manifest, name))
  }

  majorOf(name: string): number | undefined {
    return this.versionOf(name)?.major
  }

  /** The installed version of a package, or else the least that package.json asks for. */
  versionOf(name: string): { major: number; minor: number } | undefined {
    const { dependencies, devDependencies } = this.manifest
    const version =
      readManifest(locate(name, this.root)).version ?? { ...dependencies, ...devDependencies }[name]
    const [, major, minor = 0] = /^\D{0,2}(\d+)(?:\.(\d+))?/.exec(version ?? '') ?? []
    return major === undefined ? undefined : { major: Number(major), minor: Number(minor) }
  }

  holds(path: string): boolean {
    return isWithin(this.root, path)
  }

  /** Whether a file is the output of a build, which has been through fnspec already. */
  isBuilt(file: string): boolean {
    return !isFile(file) || this.isInOutput(file)
  }

  isInOutput(file: string): boolean {
    const folders = relative(this.root, file).split(sep).slice(0, -1)
    return folders.some((name) => OUTPUT.test(name) || this.ignored.includes(name))
  }

  /** Edits the script that holds a run. The places are those of the script as it was. */
  editRun(run: Run, note: string, edit: (words: NonNullable<Run['words']>) => Edit): void {
    if (!run.words) {
      return this.leaveRun(run, `starts ${run.program} outside of package.json. It needs ${note}`)
    }
    const [name, added] = [run.script!, edit(run.words)]
    const edits = this.scriptEdits.get(name) ?? []
    if (edits.some(({ start }) => start === added.start)) return
    this.scriptEdits.set(name, [...edits, added])
    this.setScript(name, new Layout(this.manifest.scripts![name]!).apply([...edits, added]), note)
  }

  setScript(name: string, script: string, what: string): void {
    this.scripts[name] = script
    this.edit(
      'package.json',
      {
        note: `put ${what} into the script "${name}"`,
        lines: `"${name}": ${JSON.stringify(script)}`,
      },
      (text) => setInJson(text, ['scripts', name], script),
    )
  }

  /** A step for a run itself. `what` follows the name of its script. */
  leaveRun({ script }: Run, what: string, lines?: string): void {
    const text = this.peek('package.json').replace(/^\uFEFF/, '')
    const node =
      script === undefined
        ? undefined
        : jsonc().findNodeAtLocation(treeOf(text), ['scripts', script])
    const subject = script === undefined ? 'the project' : `the script "${script}"`
    this.leave('package.json', `${subject} ${what}`, lines, node?.parent?.offset)
  }

  /** Where a message can name it. */
  nameOf(path: string): string {
    return relative(this.root, resolve(this.root, path)).replaceAll(sep, '/') || '.'
  }
}

export interface Tool {
  readonly name: string
  readonly programs: readonly string[]
  /** The arguments to reckon with, if the project has the tool but no script runs it. */
  impliedIn?(project: Project): readonly string[] | false
  /** Whether this run compiles nothing, as `vite preview`. */
  isIdle?(run: Run, project: Project): boolean | Promise<boolean>
  /** The runs that this one starts in turn. */
  startedBy?(run: Run, project: Project): Run[] | Promise<Run[]>
  setUp(run: Run, project: Project): void | Promise<void>
}
