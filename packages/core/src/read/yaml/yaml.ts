import { yaml } from '@fnspec/libraries'
import type { Source } from '@fnspec/text'
import type * as Yaml from 'js-yaml'
import type { Context } from '../../context.ts'
import { MAX_NESTING, WEIGHTS } from '../../limits.ts'
import type { Data } from '../../model/data.ts'
import type { Reading } from '../reading.ts'
import { Composer } from './composer.ts'
import { explainYamlError } from './errors.ts'

/** Reads YAML 1.2 with the core schema, and merge keys. */
export function readYaml(source: Source, reading: Reading, context: Context): Data | undefined {
  const { report, budget } = context
  const { text } = source
  const hasRoomFor = (signs: number): boolean => budget.hasRoomFor(signs * WEIGHTS.sign)
  if (!hasRoomFor(text.length) && !hasRoomFor(countSigns(text))) {
    return void report.add('too-many-values', { source, offset: 0 })
  }

  let events: Yaml.Event[]
  try {
    // The parser counts a scalar as a level, and may try one as a key first.
    events = yaml().parseEvents(text, { maxDepth: MAX_NESTING + 3 })
  } catch (error) {
    if (!(error instanceof yaml().YAMLException)) throw error
    const place = { source, offset: Math.min(error.mark?.position ?? 0, text.length) }
    if (error.reason.includes('maxDepth')) report.add('data-too-deep', place)
    else report.add('invalid-yaml', place, ...explainYamlError(error.reason, text, place.offset))
    return undefined
  }
  return new Composer(source, events, reading, context).compose()
}

/** The parser makes all its events before anyone can count them. Each value needs one of these signs. */
function countSigns(text: string): number {
  const sign = /[,:[{?\\-]/g
  let count = 0
  while (sign.test(text)) count++
  return count
}
