import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import type { Settings } from '@fnspec/compiler'
import { Report, type Finding } from '@fnspec/core'
import { reasonOf, replaceFile } from '@fnspec/project'
import { applyEdits, insertion, startOf, unplaced } from '@fnspec/text'
import type { Fix } from '@fnspec/typecheck'
import { Examination } from './examine.ts'

/** A type that is written may let another be inferred, and a fix that fails costs a round too. */
const MOST_ROUNDS = 8

/** Tries the fixes in memory, and writes those that bring no error of their own. */
export async function examineAndFix(
  files: readonly string[],
  settings: Settings,
): Promise<{ examination: Examination; fixed: Map<string, number> }> {
  let examination = await new Examination(settings, true).of(files)
  let texts = new Map<string, string>()
  const fixed = new Map<string, number>()
  const failed = new Set<string>()

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const byFile = groupByFile(examination.fixes.filter((fix) => !failed.has(keyOf(fix))))
    if (!byFile.size) break
    const tried = new Map(texts)
    for (const [file, fixes] of byFile) {
      const edits = fixes.map(({ place, text }) => insertion(place.offset, unplaced(text)))
      tried.set(file, applyEdits(unplaced(fixes[0]!.place.source.text), edits).value)
    }
    const next = await new Examination(settings, true, tried).of(files)
    const culprits = newErrors(examination, next).flatMap(
      (error) => blame(error, byFile.get(error.diagnostic.file) ?? []) ?? [],
    )
    for (const fix of culprits) failed.add(keyOf(fix))
    if (culprits.length) continue
    for (const [file, { length }] of byFile) fixed.set(file, (fixed.get(file) ?? 0) + length)
    ;[examination, texts] = [next, tried]
  }

  const report = new Report()
  for (const [file, text] of texts) {
    try {
      replaceFile(file, encodeLike(readFileSync(file), text))
    } catch (error) {
      fixed.delete(file)
      report.addAs('error', 'unwritable-file', startOf(file), reasonOf(error), true)
    }
  }
  if (report.errorCount) examination = await new Examination(settings).of(files)
  examination.findings.push(...report.findings)
  return { examination, fixed }
}

/** Known by what follows it, which other fixes seldom change. */
function keyOf({ place: { source, offset }, text }: Fix): string {
  return [source.name, text, source.text.slice(offset, offset + 60)].join('\n')
}

/** In the order of the file, and each once. */
function groupByFile(fixes: readonly Fix[]): Map<string, Fix[]> {
  const byFile = new Map<string, Fix[]>()
  for (const fix of fixes.toSorted((a, b) => a.place.offset - b.place.offset)) {
    const list = byFile.get(fix.place.source.name) ?? []
    const last = list.at(-1)
    if (last?.place.offset !== fix.place.offset || last.text !== fix.text) list.push(fix)
    byFile.set(fix.place.source.name, list)
  }
  return byFile
}

function newErrors(before: Examination, after: Examination): Finding[] {
  const wordsOf = ({ diagnostic: { file, message } }: Finding): string => `${file}\n${message}`
  const known = new Set(before.findings.map(wordsOf))
  return after.findings.filter((finding) => {
    const { severity, code } = finding.diagnostic
    return (
      severity === 'error' &&
      code !== 'missing-type' &&
      (code === 'type-error' || !known.has(wordsOf(finding)))
    )
  })
}

/** A type error outside of what was written is one that the new type has brought to light. */
function blame({ place, diagnostic }: Finding, fixes: readonly Fix[]): Fix | undefined {
  let shift = 0
  let nearest: { fix: Fix; distance: number } | undefined
  for (const fix of fixes) {
    const start = fix.place.offset + shift
    shift += fix.text.length
    const distance = Math.max(start - place.offset, place.offset + 1 - start - fix.text.length, 0)
    if (!nearest || distance < nearest.distance) nearest = { fix, distance }
  }
  return diagnostic.code === 'type-error' && nearest?.distance ? undefined : nearest?.fix
}

/** In the encoding of the file, and with its byte-order mark. */
function encodeLike(old: Buffer, text: string): Buffer {
  if (old[0] === 0xff && old[1] === 0xfe) return Buffer.from(`\uFEFF${text}`, 'utf16le')
  if (old[0] === 0xfe && old[1] === 0xff) return Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()
  if (!isUtf8(old)) throw new Error('it is not UTF-8')
  return Buffer.from(old.toString().startsWith('\uFEFF') ? `\uFEFF${text}` : text)
}
