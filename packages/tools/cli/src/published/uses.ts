import { readFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { hasDocuments, parseModule, type Collection, type Report } from '@fnspec/core'
import { findFiles } from '@fnspec/project'
import { importedName } from '@fnspec/syntax'
import type { Place } from '@fnspec/text'

/**
 * Under Node's resolution, which a library's users may have, TypeScript takes the default export of a JSON
 * file to be the whole module. Declarations can meet that only by giving up their named exports.
 */
export async function hasOnlyDefaultUses(
  specFile: string,
  rootDir: string,
  collection: Collection,
  report: Report,
): Promise<boolean> {
  let hasNamedUse = false
  let defaultExport: Place | undefined
  for (const name of await findFiles(rootDir, [/\.[cm]?tsx?$/])) {
    const source = { name, text: readFileSync(name, 'utf8') }
    if (!source.text.includes(basename(specFile))) continue
    for (const node of parseModule(source)?.program.body ?? []) {
      if (
        !('source' in node) ||
        !node.source ||
        resolve(dirname(name), node.source.value) !== specFile
      ) {
        continue
      }
      if (node.type === 'ExportAllDeclaration') hasNamedUse = true
      for (const specifier of ('specifiers' in node && node.specifiers) || []) {
        const isExport = specifier.type === 'ExportSpecifier'
        const used = importedName(specifier)
        if (used !== 'default') hasNamedUse = true
        const place = { source, offset: specifier.start }
        if (isExport && used === 'default') defaultExport = place
        else if (isExport) report.add('json-export-in-library', place, false)
      }
    }
  }
  if (!collection.isSingle && !hasDocuments(collection)) return false
  if (hasNamedUse && defaultExport) report.add('json-export-in-library', defaultExport, true)
  return !hasNamedUse
}
