/** `skip` is how far into the token the fault lies. */
type JsonError = [message: string, hint: string, skip?: number]

const EXPECTED: Record<string, string> = {
  PropertyNameExpected: 'a key',
  ValueExpected: 'a value',
  ColonExpected: 'a colon',
  CommaExpected: 'a comma',
  CloseBraceExpected: '`}`',
  CloseBracketExpected: '`]`',
  EndOfFileExpected: 'the end of the file',
}

/** Words one of jsonc-parser's error kinds for the token at `offset`. */
export function explainJsonError(
  kind: string,
  text: string,
  offset: number,
  length: number,
): JsonError {
  const token = text.slice(offset, offset + length)

  if (!text.trim()) {
    return [
      'This file is empty.',
      'A spec looks like `{ "name": "double", "args": ["x"], "expression": "x * 2" }`.',
    ]
  }
  switch (kind) {
    case 'UnexpectedEndOfString':
      return [
        'This string does not end on its line.',
        'Close it with `"`. For several lines, use a list of strings.',
      ]
    case 'UnexpectedEndOfComment':
      return ['This comment does not end.', 'Close it with `*/`.']
    case 'InvalidCharacter':
      return [
        'A string holds a tab or another control character.',
        'Write it as an escape, such as `\\t`.',
        Math.max(token.search(/\p{Cc}/u), 0),
      ]
    case 'InvalidEscapeCharacter':
    case 'InvalidUnicode': {
      const skip = token
        .replace(/\\(["\\/bfnrt]|u[\da-fA-F]{4})/g, (valid) => ' '.repeat(valid.length))
        .indexOf('\\')
      return [
        'JSON has no such escape.',
        'Double the backslash: `/\\d/` is written `/\\\\d/`.',
        Math.max(skip, 0),
      ]
    }
    case 'EndOfFileExpected':
      return [
        'Expected the end of the file.',
        'To hold several specs, put them in a list: `[ {...}, {...} ]`.',
      ]
  }
  const expected = EXPECTED[kind]
  if (expected) {
    return [`Expected ${expected}.`, 'Check the commas and brackets before this place.']
  }
  if (token.startsWith('```')) {
    return [
      'This is the fence of a Markdown code block, not JSON.',
      'Remove the lines with backticks.',
    ]
  }
  if (/^[\s\p{C}]/u.test(token)) {
    const point = token.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
    return [`The invisible character U+${point} is not JSON.`, 'Replace it with a plain space.']
  }
  return [
    `\`${token.slice(0, 30)}\` is not JSON.`,
    'Keys and strings go in straight double quotes; other values are numbers, true, false and null.',
  ]
}
