import { Literals } from '@fnspec/embedded'
import { isBindable } from '@fnspec/syntax'
import {
  LSPErrorCodes,
  ResponseError,
  type Location,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node'
import type { Mention } from '../names/meaning.ts'
import type { Found } from '../names/search.ts'
import type { Files } from '../workspace/files.ts'

export function referencesOf(
  { mentions }: Found,
  withDeclarations: boolean,
  files: Files,
): Location[] {
  return mentions
    .filter((one) => withDeclarations || !one.isDeclaration)
    .map((one) => files.locationOf(one))
}

export function prepareRename(found: Found, files: Files): { range: Range; placeholder: string } {
  if (found.obstacle) throw refusal(found, found.obstacle)
  return { range: files.locationOf(found.given).range, placeholder: found.name }
}

export function rename(found: Found, newName: string, files: Files): WorkspaceEdit {
  const { name, mentions, meanings, obstacle } = found
  if (obstacle) throw refusal(found, obstacle)
  // YAML would take `True` for no text.
  if (!isBindable(newName) || /^(?:true|false|null)$/i.test(newName)) {
    throw refusal(found, `\`${newName}\` can't be the name of a variable`)
  }
  if (newName === name) return { changes: {} }
  if (meanings.some((one) => one.clashesWith(newName))) {
    throw refusal(found, `\`${newName}\` means something already where it is used`)
  }
  const changes: Record<string, TextEdit[]> = {}
  for (const mention of mentions) {
    const { uri, range } = files.locationOf(mention)
    ;(changes[uri] ??= []).push({ range, newText: textFor(mention, newName) })
  }
  return { changes }
}

function textFor({ source, start, end, only }: Mention, newName: string): string {
  if (!only) return newName
  const old = source.text.slice(start, end)
  if (only === 'import') return `${newName} as ${old}`
  // With a space after it, the colon would end a plain string of YAML.
  const colon = source.format === 'yaml' && new Literals(source).at(start)?.bare ? ':' : ': '
  return only === 'key' ? newName + colon + old : old + colon + newName
}

function refusal({ name }: Found, reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, `\`${name}\` can't be renamed: ${reason}.`)
}
