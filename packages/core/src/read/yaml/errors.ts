import { YAML_TEXT_HINT, type Wording } from '../../diagnostics/wording.ts'

/** Words a fault that the parser found at `offset`. Most come from code that YAML took for its own syntax. */
export function explainYamlError(reason: string, text: string, offset: number): Wording {
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset).slice(-500)
  if (text.startsWith('```')) {
    return ['This is a Markdown code block, not YAML.', 'Remove the lines with backticks.']
  }
  if (reason.includes('escape') || reason.includes('hexadecimal')) {
    return [
      'YAML has no such escape.',
      'Double the backslash, or use single quotes or `|`, which keep it as it is.',
    ]
  }
  const followsKey = /:\s/.test(line)
  if (followsKey && reason.includes('indentation')) {
    return text[offset] === ':'
      ? ['YAML takes this colon for the end of a key.', YAML_TEXT_HINT]
      : ['YAML takes the sign that this value begins with for its own syntax.', YAML_TEXT_HINT]
  }
  return [
    `This is not YAML: ${reason}.`,
    followsKey ? YAML_TEXT_HINT : 'Check the indentation, quotes and brackets up to this place.',
  ]
}
