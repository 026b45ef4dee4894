/** A word without its quotes, and where it stands in the script with them. */
export interface Word {
  readonly text: string
  readonly start: number
  readonly end: number
}

/** One of the commands that a script in package.json runs. */
export interface ScriptCommand {
  /** Without a runner such as `npx`, or variables. */
  readonly program: string
  readonly args: string[]
  /** All of them, but for redirections. */
  readonly words: readonly Word[]
  /** Where it stands in the script. */
  readonly start: number
  readonly end: number
  /** It stands after `||` or `|`, where nothing can be put before it. */
  readonly isJoined: boolean
  /** How many parentheses are open around it. */
  readonly depth: number
}

const WORD = String.raw`(?:"(?:\\.|[^"])*"|'[^']*'|\$\([^)]*\)|\\.|[^\s;&|()<>])+`
const TOKEN = new RegExp(String.raw`([\d&]?[<>]+&? *${WORD})|(&&|\|\|?|[;&()\n])|${WORD}`, 'g')
const PREFIX = /^(?:\w+=.*|npx|bunx|pnpm|yarn|exec|cross-env|--)$/

/** Reads as much of the shell's syntax as scripts commonly use. */
export function commandsOf(script: string): ScriptCommand[] {
  const commands: ScriptCommand[] = []
  let words: Word[] = []
  let [end, depth, isJoined] = [0, 0, false]
  for (const { 0: token, 1: redirection, 2: operator, index } of `${script};`.matchAll(TOKEN)) {
    if (!operator) {
      end = index + token.length
      if (!redirection) words.push({ text: unquoted(token), start: index, end })
      continue
    }
    if (words.length) {
      const texts = words.map(({ text }) => text)
      const [program = '', ...args] = texts.slice(texts.findIndex((text) => !PREFIX.test(text)))
      commands.push({ program, args, words, start: words[0]!.start, end, isJoined, depth })
    }
    words = []
    isJoined = operator.startsWith('|')
    depth += Number(operator === '(') - Number(operator === ')')
  }
  return commands
}

function unquoted(word: string): string {
  return word.replace(/"((?:\\.|[^"])*)"|'([^']*)'/g, '$1$2')
}

/** The values that these flags are given. One that stands alone has an empty value. */
export function valuesOfFlag(args: readonly string[], ...names: string[]): string[] {
  return args.flatMap((arg, index) => {
    const [name, ...value] = arg.split('=')
    if (!names.includes(name!)) return []
    const next = args[index + 1] ?? ''
    return value.length ? value.join('=') : next.startsWith('-') ? '' : next
  })
}
