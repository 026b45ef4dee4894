import {
  commandsOf,
  dependsOn,
  locate,
  readManifest,
  type Manifest,
  type ScriptCommand,
} from '@fnspec/project'
import { ChangeSet } from './change-set.ts'

const SCRIPT_ENDINGS = ['js', 'mjs', 'ts', 'mts', 'cjs', 'cts']

/** The package that is being set up, and what its files tell about its tools. */
export class Project extends ChangeSet {
  readonly manifest: Manifest
  private readonly commands: ScriptCommand[]

  constructor(root: string) {
    super(root)
    this.manifest = readManifest(root, () => true)
    this.commands = Object.values(this.manifest.scripts ?? {}).flatMap(commandsOf)
  }

  uses(...packages: string[]): boolean {
    return packages.some((name) => dependsOn(this.manifest, name))
  }

  /** The arguments of each command in the scripts that runs one of these programs. */
  runsOf(...programs: string[]): string[][] {
    return this.commands.filter(({ program }) => programs.includes(program)).map(({ args }) => args)
  }

  /** The installed major version of a package, or else the one that package.json asks for. */
  majorOf(name: string): number | undefined {
    const { dependencies, devDependencies } = this.manifest
    const version =
      readManifest(locate(name, this.root)).version ?? { ...dependencies, ...devDependencies }[name]
    const major = /^\D{0,2}(\d+)/.exec(version ?? '')?.[1]
    return major === undefined ? undefined : Number(major)
  }

  /** A tool's configuration under its usual name, and those that the scripts give it. */
  configsOf(tool: string, programs: string[] = [tool]): string[] {
    const usual = SCRIPT_ENDINGS.map((ending) => `${tool}.config.${ending}`).find((name) =>
      this.has(name),
    )
    const named = this.runsOf(...programs).flatMap(
      (args) =>
        /(?:^|\n)(?:-c|--config)[=\n](?:\.\/)?(.+\.[cm]?[jt]s)$/m.exec(args.join('\n'))?.[1] ?? [],
    )
    return [...new Set([usual ?? [], named].flat())].filter((name) => this.has(name))
  }

  configsOrNew(tool: string, name: string = this.newConfigOf(tool)): string[] {
    const configs = this.configsOf(tool)
    return configs.length ? configs : [name]
  }

  /** The project's own files that the scripts run with one of these programs, and that say `pattern`. */
  filesRunBy(programs: string[], pattern: RegExp): string[] {
    const named = this.runsOf(...programs)
      .flat()
      .filter((arg) => /\.[cm]?[jt]s$/.test(arg))
    const usual = SCRIPT_ENDINGS.map((ending) => `build.${ending}`)
    const names = new Set([...named.map((name) => name.replace(/^\.\//, '')), ...usual])
    return [...names].filter((name) => pattern.test(this.peek(name)))
  }

  /** The name for a new configuration, which is an ES module. */
  newConfigOf(tool: string): string {
    return `${tool}.config.${this.manifest.type === 'module' ? 'js' : 'mjs'}`
  }
}

export interface Tool {
  readonly name: string
  isUsedBy(project: Project): boolean
  setUp(project: Project): void | Promise<void>
}
