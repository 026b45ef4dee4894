import { spawnSync } from 'node:child_process'
import { dirname, join, resolve } from 'node:path'
import { newTrail, readManifest, resolvePackage } from '@fnspec/project'

/** One of tsc's messages. `file` is absolute, and absent for one about the settings. */
export interface TscError {
  readonly file: string | undefined
  readonly line: number
  readonly column: number
  readonly number: string
  readonly message: string
}

/** The project's own TypeScript, through its command: the one interface that versions 5, 6 and 7 share. */
export class Tsc {
  private constructor(private readonly script: string) {}

  static find(home: string): Tsc | undefined {
    const manifest = resolvePackage('typescript/package.json', home, newTrail())
    const bin = manifest && readManifest(dirname(manifest)).bin?.tsc
    return bin ? new Tsc(join(dirname(manifest), bin)) : undefined
  }

  /** The files that a tsconfig includes. If it is broken, the check itself will say how. */
  filesOf(tsconfig: string): string[] {
    try {
      const { files = [] } = JSON.parse(this.run(tsconfig, '--showConfig').stdout) as {
        files?: string[]
      }
      return files.map((file) => resolve(dirname(tsconfig), file))
    } catch {
      return []
    }
  }

  check(tsconfig: string): { errors: TscError[]; output: string } {
    const { stdout, output } = this.run(tsconfig, '--pretty', 'false')
    const errors = Array.from(
      stdout.matchAll(/^(?:(.+?)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\r?\n {2}.*)*)/gm),
      ([, file, line, column, number, message]) => ({
        file: file && resolve(dirname(tsconfig), file),
        line: Number(line),
        column: Number(column),
        number: number!,
        message: message!,
      }),
    )
    return { errors, output }
  }

  private run(tsconfig: string, ...args: string[]): { stdout: string; output: string } {
    const { stdout, stderr, error, signal } = spawnSync(
      process.execPath,
      [this.script, '--project', tsconfig, ...args],
      {
        cwd: dirname(tsconfig),
        encoding: 'utf8',
        maxBuffer: Infinity,
      },
    )
    const output = [stdout, stderr, error?.message, signal].filter(Boolean).join('\n').trim()
    return { stdout: stdout ?? '', output }
  }
}
