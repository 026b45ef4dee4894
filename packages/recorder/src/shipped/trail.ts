// A build for production has no text of its entries. Checksums of the long ones still tell where a call differs.
import { keyOf, type Call } from './call.ts'
import { SHOWN_OF_CODE, type Diagnosis } from './miss.ts'
import { shapeOf, type Shape } from './shape.ts'

/** The least number of characters that one checksum covers, without white space. */
const STRETCH = 100

/**
 * For each stretch of the code in turn, `visit` gets a trail that has grown by its checksum, and where it
 * ends. Gives a checksum of all the code but its strings.
 */
export function trace(
  shape: Shape | undefined,
  visit: (trail: string, end: number) => void,
): string {
  const sumOf = (body: string, from: number): string =>
    keyOf({ ...shape?.head, body } as Call).slice(from)
  let trail = ''
  let stretch = ''
  let bare = ''
  shape?.parts.forEach((part, index) => {
    if (!/["'`]/.test(part)) bare += part
    if ((stretch += part).length < STRETCH) return
    visit((trail += sumOf(stretch, 14)), shape.tokens[index]!.end)
    stretch = ''
  })
  return sumOf(bare, 10)
}

/** `trails` has each trail after a colon. The checksums of entries with closed strings follow a space. */
export function followTrails(trails: string): Diagnosis {
  return {
    explain(call) {
      let start = 0
      const bare = trace(
        shapeOf(call),
        (trail, end) => trails.includes(`:${trail}`) && (start = end),
      )
      const what = trails.includes(` ${bare}`) ? 'Only strings differ' : 'It differs'
      const place = `\n${what}, first in: ${call.body.slice(start, start + 400)}`
      return call.body[SHOWN_OF_CODE] ? place : ''
    },
  }
}
