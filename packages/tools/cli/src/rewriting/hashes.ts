// A hash is found by its value, so no format of a page, an import map or a manifest has to be known.

import { readFileSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import type { Report } from '@fnspec/core'
import type { Place } from '@fnspec/text'
import { DIGEST, digestsOf } from './digests.ts'
import type { Tree } from './tree.ts'

/** What a file held, and what it holds now. */
export interface Revision {
  readonly file: string
  readonly before: Buffer
  readonly after: Buffer
}

/** A chunk's hash may stand in the entry, the entry's in the page, and the page's in a service worker. */
const MOST_ROUNDS = 30
const LARGEST_SEARCHED = 64 * 2 ** 20
const OTHER_SITE =
  "its address seems to be that of another site's copy, so the hash is left as it is"
const SIGN_OF_HASH = /sha\d{3}-|revision|["'][\da-f]{32}/
const TAG = /<(?:script|link)\b[^>]*>/gi
const TAG_OR_DIGEST = new RegExp(`${TAG.source}|${DIGEST.source}`, 'gi')
const INLINE_SCRIPT = /(?<=<script\b[^>]*>)[^]*?(?=<\/script)/gi
/** An entry of Workbox's list, with its two keys in either order. */
const PRECACHED = /\{[^{}]{0,2000}?\brevision["']?\s*:\s*["']([^"']*)["'][^{}]{0,2000}\}/g

/** Brings the hashes of the changed files up to date in `candidates`, and then the hashes of those. */
export function updateHashes(
  revisions: readonly Revision[],
  candidates: readonly string[],
  tree: Tree,
  report: Report,
): void {
  // Read as Latin-1, a file of any encoding keeps its bytes.
  const read = (file: string): string => tree.read(file).toString('latin1')
  const holders = candidates.filter((file) => mayHoldHash(file, tree))
  const placeIn = (name: string, offset: number): Place => ({
    source: { name, text: read(name) },
    offset,
  })
  const refuse = (file: string, offset: number, reason: string): void =>
    report.add('stale-hash', placeIn(file, offset), reason)

  for (let round = 0; revisions.length; round++) {
    if (round === MOST_ROUNDS) {
      return refuse(revisions[0]!.file, 0, 'some files hold the hashes of each other')
    }
    const successors = successorsOf(revisions)
    revisions = holders.flatMap((file) => {
      const text = read(file)
      const updated = text.replace(TAG_OR_DIGEST, (found, offset: number) =>
        found.replace(found[0] === '<' ? DIGEST : found, (digest) => {
          const next = successors.get(digest.replaceAll('\\', ''))
          if (next === null) refuse(file, offset, 'it is the hash of two files that now differ')
          if (!next || !namesOtherSite(found)) return next ?? digest
          report.addAs('warning', 'stale-hash', placeIn(file, offset), OTHER_SITE)
          return digest
        }),
      )
      if (updated === text) return []
      const [before, after] = [tree.read(file), Buffer.from(updated, 'latin1')]
      tree.changes.set(file, after)
      return [{ file, before, after }, ...inlineRevisions(file, text, updated)]
    })
  }
  for (const file of holders) {
    findStale(read(file), tree, (offset, reason) => refuse(file, offset, reason))
  }
}

function mayHoldHash(file: string, tree: Tree): boolean {
  try {
    if (file.endsWith('.map') || statSync(file).size > LARGEST_SEARCHED) return false
    const stored = readFileSync(file)
    const isText = !stored.subarray(0, 1024).includes(0)
    return isText && SIGN_OF_HASH.test((tree.changes.get(file) ?? stored).toString('latin1'))
  } catch {
    // It belongs to another user, and so is no part of this build.
    return false
  }
}

/** By the hash that each replaces. It is null where there are several. */
function successorsOf(revisions: readonly Revision[]): Map<string, string | null> {
  const successors = new Map<string, string | null>()
  for (const { before, after } of revisions.filter((one) => !one.before.equals(one.after))) {
    const digests = digestsOf(after)
    digestsOf(before).forEach((old, index) => {
      const isOther = successors.has(old) && successors.get(old) !== digests[index]
      successors.set(old, isOther ? null : digests[index]!)
    })
  }
  return successors
}

/** A policy may allow an inline script by its hash. */
function inlineRevisions(file: string, before: string, after: string): Revision[] {
  const [old, now] = [before, after].map((text) =>
    (text.match(INLINE_SCRIPT) ?? []).map((code) =>
      Buffer.from(code.replace(/\r\n?/g, '\n'), 'latin1'),
    ),
  )
  return old!.map((code, index) => ({ file, before: code, after: now![index]! }))
}

/** A library's copy on a public CDN has the same hash as the site's own. */
function namesOtherSite(tag: string): boolean {
  return /^(https?:)?\/\/[^/]*\/.*(@\d|\d\.\d+\.\d)/.test(addressIn(tag, 'src|href', '='))
}

/** Finds the hashes that stand beside the name of a changed file, and are not that file's. */
function findStale(
  text: string,
  tree: Tree,
  refuse: (offset: number, reason: string) => void,
): void {
  const check = (offset: number, url: string, claim: string, what: string): void => {
    const namesakes = [...tree.files].filter((file) => basename(file) === url.split('/').at(-1))
    const near = namesakes.filter((file) => `/${url}`.endsWith(`/${tree.nameOf(file)}`))
    const meant = near.length ? near : namesakes
    const fits = (bytes: Buffer): boolean =>
      digestsOf(bytes).some((digest) => claim.includes(digest))
    // The hash of an unchanged file may have been taken for that of its changed twin.
    const isAffected = (file: string): boolean =>
      [...tree.changes.keys()].some(
        (one) => one === file || readFileSync(one).equals(readFileSync(file)),
      )
    if (!meant.some((file) => fits(tree.read(file))) && meant.some(isAffected)) {
      refuse(offset, `fnspec cannot work out this ${what} of ${tree.nameOf(meant[0]!)}`)
    }
  }
  for (const { 0: tag, index } of text.matchAll(TAG)) {
    const url = addressIn(tag, 'src|href', '=')
    if (/\sintegrity\s*=\s*["']?\s*sha/i.test(tag) && !/^(https?:)?\/\//.test(url)) {
      check(index, url, tag, '`integrity`')
    }
  }
  if (!text.includes('revision')) return
  for (const { 0: entry, 1: revision, index } of text.matchAll(PRECACHED)) {
    check(index, addressIn(entry, 'url', '["\']?\\s*:'), revision!, '`revision`')
  }
}

function addressIn(text: string, keys: string, separator: string): string {
  const pattern = new RegExp(`\\b(?:${keys})\\s*${separator}\\s*["']?([^"'\\s>?#]*)`, 'i')
  return pattern.exec(text)?.[1] ?? ''
}
