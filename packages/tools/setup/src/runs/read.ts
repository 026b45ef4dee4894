import { resolve } from 'node:path'
import { commandsOf, valuesOfFlag, type Word } from '@fnspec/project'
import type { Run } from './run.ts'

/** The program of a run that is handed on to other packages. Its arguments are their folders, if it names any. */
export const OTHER_PACKAGES = 'other packages'

/** These start the command that follows their own flags. Some take a word such as `run` first. */
const RUNNERS = /^(?:npx|bunx|pnpx|corepack)$/
const WRAPPERS =
  /^(?:cross-env|env|dotenv|dotenvx|env-cmd|time|exec|c8|nyc|xvfb-run|onchange|op|doppler|infisical|if|then|else|do|!|\{)$/
const WRAPPERS_VALUE =
  /^(?:-[efprvx]|--(?:package|env|env-file|file|environments|reporter|include|exclude))$/
/** These take whole commands, or the names of scripts, as their arguments. */
const SHELLS =
  /^(?:concurrently|conc|cross-env-shell|start-server-and-test|start-test|server-test)$/
const SHELLS_VALUE =
  /^(?:-[cmnpst]|--(?:names|prefix|prefix-colors|success|max-processes|hide|restart-\w+))$/
const MANAGERS = /^(?:npm|pnpm|yarn|bun)$/
const TO_FOLDER = ['--prefix', '-C', '--dir', '--cwd']
const TO_WORKSPACE =
  /^(?:-w|-ws|-r|-F|--(?:workspaces?|recursive|filter)(?:=.*)?|workspaces?|recursive)$/
const MANAGES =
  /^(?:i|install|ci|add|remove|update|link|pack|publish|version|audit|outdated|prune|dedupe|rebuild|pm|pkg|config|cache|deploy|npm)$/
const PACKAGES_PROGRAM: Record<string, string> = {
  '@angular/cli': 'ng',
  '@rspack/cli': 'rspack',
  '@rsbuild/core': 'rsbuild',
  typescript: 'tsc',
}

/** Where a command stands. `extra` are the arguments that the caller of its script adds. */
interface Place extends Pick<Run, 'folder' | 'script' | 'start'> {
  readonly context: readonly string[]
  readonly extra: readonly string[]
  readonly callers: readonly string[]
}

/** Finds the programs that a package's scripts come down to, through runners, folders and other scripts. */
export class RunReader {
  constructor(
    private readonly root: string,
    private readonly scripts: Readonly<Record<string, string>>,
  ) {}

  ofScripts(): Run[] {
    const top = { folder: this.root, context: [], extra: [], callers: [] }
    return Object.keys(this.scripts).flatMap((name) => this.ofScript(name, top))
  }

  /** For a command that stands elsewhere than in package.json, and so can't be edited there. */
  ofLine(line: string, { folder, script }: Run): Run[] {
    const place = { folder, script, context: [], extra: [], callers: [] }
    return this.ofText(line, 0, place).map((run) => ({ ...run, words: undefined }))
  }

  private ofScript(script: string, place: Place): Run[] {
    if (place.callers.includes(script)) return []
    const callers = [...place.callers, script]
    return this.ofText(this.scripts[script]!, 0, {
      ...place,
      folder: this.root,
      script,
      callers,
    })
  }

  private ofText(text: string, offset: number, place: Place): Run[] {
    const folders = [place.folder]
    return commandsOf(text).flatMap(({ program, args, words, depth }, index, { length }) => {
      while (folders.length <= depth) folders.push(folders.at(-1)!)
      folders.length = Math.max(depth, 0) + 1
      const folder = folders.at(-1)!
      if (program === 'cd') folders.splice(-1, 1, resolve(folder, args[0] ?? ''))
      const moved = words.map((one) => ({
        ...one,
        start: one.start + offset,
        end: one.end + offset,
      }))
      const extra = index === length - 1 ? place.extra : []
      return this.ofWords(moved, { ...place, folder, extra, start: undefined })
    })
  }

  private ofWords([first, ...rest]: readonly Word[], place: Place): Run[] {
    if (!first) return []
    const program = programNameOf(first.text)
    const args = [...rest.map(({ text }) => text), ...place.extra]
    const begun = { ...place, start: place.start ?? first.start }
    const under = (name: string): Place => ({ ...place, context: [...place.context, name] })
    const after = (...flags: string[]): Word[] => {
      const index = args.findIndex((arg) => flags.includes(arg))
      return index === -1 ? [] : rest.slice(index + 1)
    }

    if (/^\w+=/.test(first.text)) return this.ofWords(rest, under(first.text))
    if (RUNNERS.test(program)) {
      return this.ofWords(commandIn(rest), { ...under(program), start: begun.start })
    }
    if (WRAPPERS.test(program)) {
      const hasDashes = args.includes('--') && !/^(?:cross-env|env)$/.test(program)
      return this.ofWords(hasDashes ? after('--') : commandIn(rest), place)
    }
    if (SHELLS.test(program)) {
      return rest
        .filter(
          (_, index) => !args[index]!.startsWith('-') && !SHELLS_VALUE.test(args[index - 1] ?? ''),
        )
        .flatMap((word) => this.ofQuoted(word, place))
    }
    const [quoted] = /^(?:ba|z)?sh$|^chokidar$/.test(program) ? after('-c', '--command') : []
    if (quoted) return this.ofQuoted(quoted, place)
    const [executed] = program === 'nodemon' ? after('--exec', '-x') : []
    if (executed?.text.includes(' ')) return this.ofQuoted(executed, place)
    if (program === 'fnspec' && args[0] === 'build' && args.includes('--run')) {
      return this.ofWords(after('--run'), under('fnspec build'))
    }
    if (program === 'fnspec' && args[0] === 'wrangler' && args.includes('--')) {
      return this.ofWords(
        [{ ...first, text: 'wrangler' }, ...after('--')],
        under('fnspec wrangler'),
      )
    }
    const installed = args.findIndex((arg) => /(?:^|\/)node_modules\//.test(arg))
    if (
      program === 'node' &&
      installed !== -1 &&
      !/^(?:-r|--require|--import|--loader)$/.test(args[installed - 1] ?? '')
    ) {
      return this.ofWords(rest.slice(installed), begun)
    }
    const managed = MANAGERS.test(program) && this.ofManager(program, rest, begun)
    if (managed) return managed
    const { folder, script, start, context } = begun
    return [{ program, args, folder, script, start, context, words: [first, ...rest] }]
  }

  private ofQuoted({ text, start, end }: Word, place: Place): Run[] {
    const isAddress = /^(?:npm|pnpm|yarn|bun|node|https?|https?-get|tcp):|^:?\d/.test(text)
    if (isAddress || Object.hasOwn(this.scripts, text)) return []
    return this.ofText(text, start + Number(end - start > text.length), { ...place, extra: [] })
  }

  /** Gives nothing where Bun itself runs code. */
  private ofManager(manager: string, words: readonly Word[], place: Place): Run[] | undefined {
    const texts = words.map(({ text }) => text)
    const isName = (text: string, index: number): boolean =>
      !/^(?:-|run(?:-script)?$)/.test(text) && !TO_FOLDER.includes(texts[index - 1]!)
    const index = texts.findIndex(isName)
    const name = texts[index] ?? 'install'
    // npm reads its own flags after the name too.
    const own = texts.slice(0, manager === 'npm' ? [...texts, '--'].indexOf('--') : index + 1)
    const folder = resolve(place.folder, valuesOfFlag(own, ...TO_FOLDER)[0] ?? '')
    const isRun = own.some((text) => /^run(?:-script)?$/.test(text))
    const isScript =
      Object.hasOwn(this.scripts, name) && (isRun || manager !== 'npm' || !MANAGES.test(name))
    const others = (...args: string[]): Run[] => [{ ...place, program: OTHER_PACKAGES, args }]

    const isBunsOwn = /^(?:test|build)$/.test(name) ? !isRun : /[./]/.test(name) && !isScript
    if (manager === 'bun' && isBunsOwn) return undefined
    if (MANAGES.test(name) && !isRun && !isScript) return []
    if (own.some((text) => TO_WORKSPACE.test(text))) return others()
    const rest = words.slice(index + 1)
    if (/^(?:exec|dlx|x)$/.test(name)) {
      return this.ofWords(commandIn(rest), { ...place, folder, context: [...place.context, 'npx'] })
    }
    if (folder !== this.root) return others(folder)
    if (!isScript) return manager === 'npm' ? [] : this.ofWords(words.slice(index), place)
    const passed = manager === 'npm' ? texts.slice(own.length) : texts.slice(index + 1)
    const extra = [...passed.filter((text) => text !== '--'), ...place.extra]
    // Without more arguments, the script is accounted for by itself.
    return extra.length ? this.ofScript(name, { ...place, extra }) : []
  }
}

/** The name of a program that is given by its path in node_modules, or with a version. */
function programNameOf(word: string): string {
  const name =
    /(?:^|\/)node_modules\/(?:\.bin\/)?((?:@[^/]+\/)?[^/]+)/.exec(word)?.[1] ??
    word.replace(/(?<=.)@.*/, '')
  return Object.hasOwn(PACKAGES_PROGRAM, name) ? PACKAGES_PROGRAM[name]! : name
}

function commandIn(words: readonly Word[]): Word[] {
  const index = words.findIndex(
    ({ text }, at) => !/^(?:-|run$)/.test(text) && !WRAPPERS_VALUE.test(words[at - 1]?.text ?? ''),
  )
  return index === -1 ? [] : words.slice(index)
}
