import { normalize } from 'node:path'
import { IncomingMap } from '@fnspec/compiler'
import { DECLARATIONS, isGenerated, isSpecFile, newTrail, specFileOf } from '@fnspec/project'
import { hasPlace, placeAt, startOf, type Place } from '@fnspec/text'
import ts from 'typescript'
import type { TypeService } from './service.ts'

/** Where a part of one of TypeScript's files was typed. For a file that was made from a spec, that is in the spec. */
export function placeOf(
  { fileName, text }: ts.SourceFile,
  offset: number,
  service: TypeService,
): Place {
  const module = service.overlay.read(fileName)
  const name = normalize(fileName)
  if (module && name.includes('.fnspec.') && !(offset && hasPlace(module))) {
    return startOf(
      DECLARATIONS.test(name) ? specFileOf(name) : name.replace(/(?:\.check)?\.ts$/, ''),
    )
  }
  if (module) return placeAt(module, offset)
  // The compiler's sources have no byte-order mark.
  const skipped = Number(text.startsWith('\uFEFF'))
  const source = { name, text: text.slice(skipped) }
  const place = { source, offset: Math.max(offset - skipped, 0) }
  const traced = IncomingMap.of(source, newTrail())?.trace(source).traceBack!(place.offset)
  return traced && (isSpecFile(traced.source.name) || isGenerated(text)) ? traced : place
}

/** The names of the declarations that a name leads to in the end. */
export function declarationsOf(
  node: ts.Node,
  checker: ts.TypeChecker,
  depth: number = 0,
): ts.Node[] {
  const symbols = symbolsOf(node, checker).map((symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  )
  return symbols
    .flatMap(({ declarations = [] }) => declarations)
    .flatMap((declaration) => {
      const name = ts.getNameOfDeclaration(declaration)
      // `const { a } = functions` hands the name on, as an import does.
      const handsOn = ts.isBindingElement(declaration)
        ? name && isKeyOf(declaration, name)
        : ts.isImportOrExportSpecifier(declaration)
      return handsOn && name && depth < 20 ? declarationsOf(name, checker, depth + 1) : (name ?? [])
    })
}

function symbolsOf(node: ts.Node, checker: ts.TypeChecker): ts.Symbol[] {
  const { parent } = node
  const { text } = node as ts.Identifier
  if (ts.isBindingElement(parent) && isKeyOf(parent, node)) {
    return [checker.getTypeAtLocation(parent.parent).getProperty(text) ?? []].flat()
  }
  if (ts.isShorthandPropertyAssignment(parent)) {
    return [checker.getShorthandAssignmentValueSymbol(parent) ?? []].flat()
  }
  // A key of an object that has to fit a type means the member of that.
  const isKey =
    ts.isObjectLiteralExpression(parent.parent) && (parent as ts.NamedDeclaration).name === node
  const wanted =
    isKey && checker.getContextualType(parent.parent)?.getNonNullableType().getProperty(text)
  return [wanted || checker.getSymbolAtLocation(node) || []].flat()
}

function isKeyOf(element: ts.BindingElement, node: ts.Node): boolean {
  const { parent, propertyName, name, dotDotDotToken } = element
  return ts.isObjectBindingPattern(parent) && !dotDotDotToken && (propertyName ?? name) === node
}
