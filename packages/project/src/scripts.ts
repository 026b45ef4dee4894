/** One of the commands that a script in package.json runs. */
export interface ScriptCommand {
  /** Without a runner such as `npx`, or variables. */
  readonly program: string
  readonly args: string[]
  /** Where it stands in the script. */
  readonly start: number
  readonly end: number
  /** It stands after `||` or `|`, where nothing can be put before it. */
  readonly isJoined: boolean
}

const TOKEN = /&&|\|\|?|[;&]|(?:"[^"]*"|'[^']*'|[^\s;&|])+/g
const PREFIX = /^(?:\w+=.*|npx|bunx|pnpm|yarn|exec|cross-env|--)$/

/** Reads as much of the shell's syntax as scripts commonly use. */
export function commandsOf(script: string): ScriptCommand[] {
  const commands: ScriptCommand[] = []
  let words: string[] = []
  let start = 0
  let end = 0
  let isJoined = false
  for (const { 0: token, index } of `${script};`.matchAll(TOKEN)) {
    if (!/^[;&|]/.test(token)) {
      if (!words.length) start = index
      end = index + token.length
      words.push(token.replace(/["']/g, ''))
      continue
    }
    const first = words.findIndex((word) => !PREFIX.test(word))
    if (first !== -1) {
      commands.push({ program: words[first]!, args: words.slice(first + 1), start, end, isJoined })
    }
    words = []
    isJoined = token.startsWith('|')
  }
  return commands
}
