import { collect, resolveAll } from './analyse/collect.ts'
import type { Context } from './context.ts'
import { expand } from './expand/expand.ts'
import {
  NO_SURROUNDINGS,
  type Collection,
  type Shared,
  type Surroundings,
} from './model/collection.ts'
import type { Data } from './model/data.ts'
import { parse } from './parse/parse.ts'
import { parseTemplate } from './parse/template.ts'
import { validate, type SpecFile } from './validate/validate.ts'

/**
 * Validate, expand, parse, resolve: the one way from data to functions, for files, macros and run time
 * alike. Each step reports what it finds and passes on the rest. Emit only if the report has no errors.
 */
export function analyse(
  data: Data,
  context: Context,
  surroundings: Surroundings = NO_SURROUNDINGS,
): Collection {
  return analyseWith(parseTemplate, data, context, surroundings).collection
}

/** The same steps with another parser, for a sketch. */
export function analyseWith(
  parseSpec: typeof parseTemplate,
  data: Data,
  context: Context,
  surroundings: Surroundings,
): { collection: Collection; file: SpecFile; shared: Shared } {
  const errorsBefore = context.report.errorCount

  const file = validate(data, context)
  const expanded = expand(file, context)
  const parsed = parse(file, expanded, surroundings, context, parseSpec)
  resolveAll(parsed, context)

  const isSound = context.report.errorCount - errorsBefore === parsed.errorsInCodeLeftOut
  return { collection: collect(file, expanded, parsed, isSound), file, shared: parsed.shared }
}
