import { resolve } from 'node:path'
import { Driver } from '@fnspec/compiler'
import { isSameCode, type Written } from '@fnspec/core'
import { Literals, holdersIn, type Replacement } from '@fnspec/embedded'
import { Configuration } from '@fnspec/project'
import { applyEdits, unplaced, type Range } from '@fnspec/text'
import { format, type Options, type ParserOptions } from 'prettier'
import { editsFor } from './strings.ts'

/** Code that takes more lines moves the lines around it, which changes the room that it has. */
const MOST_ROUNDS = 6

/** What was asked for the file as a whole, and so is left to the run around this one. */
const FOR_OUTER_RUN: Options = {
  cursorOffset: -1,
  rangeStart: 0,
  rangeEnd: Infinity,
  endOfLine: 'lf',
  insertPragma: false,
  requirePragma: false,
  checkIgnorePragma: false,
}

/** Gives the file with the code of its specs formatted. Formatting that again changes nothing. */
export async function formatSpecs(given: string, outer: ParserOptions): Promise<string> {
  const options = { ...outer, ...FOR_OUTER_RUN, parentParser: undefined }
  const file = resolve(outer.filepath)
  if (!new Configuration().accepts(file)) return given
  // The script of a component comes without its indentation, which a template doesn't get back.
  const isIndented =
    outer.parentParser === 'vue'
      ? outer.vueIndentScriptAndStyle
      : outer.parentParser === 'svelte' && outer.svelteIndentScriptAndStyle
  const step = outer.useTabs ? '\t' : ' '.repeat(outer.tabWidth)

  let text = given
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const laidOut = await format(text, options).catch(() => undefined)
    if (laidOut === undefined) break
    const edited = await formatOnce(file, laidOut, options, isIndented ? step : '')
    if (edited === laidOut) return text
    text = edited
  }
  return given
}

async function formatOnce(
  file: string,
  text: string,
  options: ParserOptions,
  margin: string,
): Promise<string> {
  const before = specsIn(file, text)
  const literals = new Literals({ name: file, text })
  const ignored = ignoredIn(text, literals)
  const edits: Replacement[][] = []
  for (const { spec, template } of before) {
    const offset = spec.lines?.place.offset ?? 0
    const isIgnored = ignored.some(({ start, end }) => start <= offset && offset < end)
    const isOurs = template && !spec.isRecorded && !spec.isPiece && !isIgnored
    edits.push((isOurs && (await editsFor(spec, literals, options, margin))) || [])
  }

  // Prettier may change a tree: it sorts the flags of a pattern, and regroups `a && (b && c)`.
  const apply = (lists: readonly Replacement[][]): string =>
    applyEdits(unplaced(text), [...new Map(lists.flat().map((one) => [one.start, one])).values()])
      .value
  const keptIn = (edited: string): boolean[] => {
    const after = edited === text ? before : specsIn(file, edited)
    return before.map(({ template }, at) => {
      const other = after.length === before.length && after[at]!.template
      return !template || (!!other && isSameCode(template, other))
    })
  }
  const whole = apply(edits)
  const kept = keptIn(whole)
  if (kept.every(Boolean)) return whole
  const part = apply(edits.filter((_, at) => kept[at]))
  return keptIn(part).every(Boolean) ? part : text
}

function specsIn(file: string, text: string): Written[] {
  const context = { ...new Driver().contextFor(file), member: null }
  return holdersIn(file, text, context).flatMap(({ specs }) => specs)
}

/** The line after each `prettier-ignore`, with those below it that are indented further. */
function ignoredIn(text: string, literals: Literals): Range[] {
  const comment =
    /(?:\/[/*]|#) *prettier-ignore *(?:\*\/)?\n+(?=(([ \t]*).*(?:\n(?:\2[ \t].*)?$)*))/gm
  return [...text.matchAll(comment)]
    .filter(({ index }) => !literals.has(index))
    .map(({ index, 0: { length }, 1: lines }) => ({
      start: index,
      end: index + length + lines!.length,
    }))
}
