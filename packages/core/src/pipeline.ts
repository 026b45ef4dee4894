import { collect, resolveAll } from './analyse/collect.ts'
import type { Context } from './context.ts'
import { expand } from './expand/expand.ts'
import { NO_SURROUNDINGS, type Collection, type Surroundings } from './model/collection.ts'
import type { Data } from './model/data.ts'
import { parse } from './parse/parse.ts'
import { parseTemplate } from './parse/template.ts'
import { validate } from './validate/validate.ts'

/**
 * Validate, expand, parse, resolve: the one way from data to functions, for files, macros and run time
 * alike. Each step reports what it finds and passes on the rest. Emit only if the report has no errors.
 */
export function analyse(
  data: Data,
  context: Context,
  surroundings: Surroundings = NO_SURROUNDINGS,
  parseSpec: typeof parseTemplate = parseTemplate,
): Collection {
  const faults = (): number => context.report.errorCount - context.report.strictCount
  const faultsBefore = faults()

  const file = validate(data, context)
  const expanded = expand(file, context)
  const parsed = parse(file, expanded, surroundings, context, parseSpec)
  resolveAll(parsed, context)

  const isSound = faults() - faultsBefore === parsed.errorsInCodeLeftOut
  return collect(file, expanded, parsed, isSound, data.place)
}
