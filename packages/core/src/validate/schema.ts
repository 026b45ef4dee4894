import {
  BUILT,
  COLLECTION,
  DOCUMENT,
  FREE_KEY,
  RULE,
  RULES,
  SPEC,
  SPECS,
  type ObjectShape,
  type Shape,
} from './format.ts'

type Schema = Record<string, unknown>

/** The contents of schema.json. */
export function jsonSchema(): Schema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'fnspec file',
    description:
      'One spec, a list of specs, a collection with shared imports and constants, a document with its rules, or a builder.',
    allowComments: true,
    allowTrailingCommas: true,
    anyOf: [SPEC, SPECS, COLLECTION, DOCUMENT, BUILT].map(schemaOf),
    definitions: { spec: objectSchema(SPEC), rule: objectSchema(RULE), rules: schemaOf(RULES) },
  }
}

function schemaOf(shape: Shape): Schema {
  switch (shape.is) {
    case 'anything':
      return {}
    case 'record':
      return { type: 'object', ...(shape.of && { additionalProperties: schemaOf(shape.of) }) }
    case 'one of':
      return { enum: shape.values }
    case 'list':
      return { type: 'array', items: schemaOf(shape.of) }
    case 'either':
      return { anyOf: shape.shapes.map(schemaOf) }
    case 'object':
      return shape === SPEC || shape === RULE
        ? { $ref: `#/definitions/${shape.title}` }
        : objectSchema(shape)
    default:
      return { type: shape.is }
  }
}

function objectSchema({ fields, required, oneOf, rivals }: ObjectShape): Schema {
  const properties = Object.entries(fields).map(([key, { shape, description }]) => {
    const schema = schemaOf(shape)
    if (required.includes(key) || shape.is === 'anything') return [key, { description, ...schema }]
    return [key, { description, anyOf: [schema.anyOf ?? schema, { type: 'null' }].flat() }]
  })
  const given = (key: string): Schema =>
    fields[key]!.shape.is === 'anything'
      ? { required: [key] }
      : { required: [key], properties: { [key]: { not: { type: 'null' } } } }
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    patternProperties: { [FREE_KEY.source]: {} },
    additionalProperties: false,
    ...(required.length && { required }),
    ...(oneOf && { oneOf: oneOf.map(given) }),
    ...(rivals && { not: { anyOf: rivals.map((keys) => ({ allOf: keys.map(given) })) } }),
  }
}
