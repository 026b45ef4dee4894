/** The file format, stated once. Both the validator and schema.json are derived from it. */

import { CODE_KEYS } from '../model/spec.ts'

export type Shape =
  | { is: 'string' | 'number' | 'boolean' | 'anything' }
  | { is: 'record'; of?: Shape }
  | { is: 'one of'; values: readonly string[] }
  | { is: 'list'; of: Shape }
  | { is: 'either'; shapes: readonly Shape[] }
  | ObjectShape

interface Field {
  shape: Shape
  description: string
}

export interface ObjectShape {
  is: 'object'
  title: string
  fields: Readonly<Record<string, Field>>
  required: readonly string[]
  /** Exactly one of these keys must be there. */
  oneOf?: readonly string[]
  /** Pairs of keys that exclude each other. */
  rivals?: readonly (readonly [string, string])[]
}

const string: Shape = { is: 'string' }
const boolean: Shape = { is: 'boolean' }
const anything: Shape = { is: 'anything' }
const record: Shape = { is: 'record' }
const strings: Shape = { is: 'list', of: string }
const stringOrStrings: Shape = { is: 'either', shapes: [string, strings] }

export const ROWS: Shape = { is: 'list', of: record }

const OF_TABLE: Record<string, Field> = {
  columns: {
    shape: { is: 'record', of: { is: 'one of', values: ['string', 'number', 'boolean'] } },
    description: 'The types of the columns of a CSV or TSV file. Any other column is text.',
  },
  header: {
    shape: strings,
    description: 'The names of the columns, for a CSV or TSV file that has no header row.',
  },
}

const ALLOW: Field = {
  shape: strings,
  description: 'The codes of warnings, and "type-error", that are not to be reported here.',
}

const EXAMPLE: ObjectShape = {
  is: 'object',
  title: 'example',
  required: [],
  rivals: [
    ['returns', 'throws'],
    ['within', 'throws'],
  ],
  fields: {
    args: {
      shape: { is: 'list', of: anything },
      description: 'The values to call the function with.',
    },
    returns: { shape: anything, description: 'What the call must return, compared deeply.' },
    throws: {
      shape: string,
      description: 'Part of the message of the error that the call must throw.',
    },
    within: {
      shape: { is: 'number' },
      description: 'How far a number in the result may be from the one in `returns`.',
    },
    row: {
      shape: record,
      description: 'In a family, runs the example only for the rows that have these values.',
    },
  },
}

export const SPEC: ObjectShape = {
  is: 'object',
  title: 'spec',
  required: ['name'],
  oneOf: CODE_KEYS,
  rivals: [
    ['function', 'args'],
    ['expression', 'result'],
    ['script', 'result'],
  ],
  fields: {
    name: {
      shape: string,
      description:
        "The function's name, and the name it is exported under. In a family, {{column}} is filled in.",
    },
    args: {
      shape: stringOrStrings,
      description:
        'Parameters as in TypeScript, such as "rate: number = 0.2". A list, or one string.',
    },
    body: {
      shape: stringOrStrings,
      description: 'The statements of the function: a string, or a list of lines.',
    },
    expression: {
      shape: stringOrStrings,
      description: 'One expression to return, in place of a body.',
    },
    function: {
      shape: stringOrStrings,
      description:
        'The whole text of a function, an arrow function or a method, in place of args and body.',
    },
    script: {
      shape: stringOrStrings,
      description:
        'Statements whose last value is the result, as eval gives it, in place of a body.',
    },
    context: {
      shape: { is: 'either', shapes: [strings, string, boolean] },
      description:
        'Adds a first parameter, an object that supplies these names, such as "row: Row". With true, it may supply any.',
    },
    result: {
      shape: string,
      description:
        'A variable that is returned when the body ends without return, such as "value" or "show = true".',
    },
    docstring: {
      shape: stringOrStrings,
      description: 'Shown on hover, and readable as fn.docstring.',
    },
    returns: { shape: string, description: 'The TypeScript return type.' },
    async: { shape: boolean, description: 'Makes an async function.' },
    generator: { shape: boolean, description: 'Makes a generator function.' },
    language: {
      shape: { is: 'one of', values: ['js', 'ts'] },
      description: '"ts" allows erasable TypeScript in the body. The default is "js".',
    },
    imports: { shape: strings, description: 'Import declarations, resolved from this file.' },
    constants: {
      shape: record,
      description:
        'Values that the body sees by name. One that names an argument fixes that argument.',
    },
    each: {
      shape: { is: 'either', shapes: [string, ROWS] },
      description:
        'Makes one function per row: a list of objects, or the path of a JSON, YAML, CSV or TSV file.',
    },
    ...OF_TABLE,
    decorators: {
      shape: strings,
      description: 'Expressions that wrap the function, outermost first.',
    },
    inspect: { shape: boolean, description: 'Adds fn.signature, fn.source and fn.hash.' },
    examples: {
      shape: { is: 'list', of: EXAMPLE },
      description: 'Calls for `fnspec test` to check. Never bundled.',
    },
    sloppy: {
      shape: boolean,
      description:
        'Accepts code written for a non-strict `new Function`, and lowers it to strict code.',
    },
    allow: ALLOW,
  },
}

export const SPECS: Shape = { is: 'list', of: SPEC }

export const COLLECTION: ObjectShape = {
  is: 'object',
  title: 'collection',
  required: ['functions'],
  fields: {
    functions: {
      shape: SPECS,
      description: 'The specs. Each function can call the others by name.',
    },
    imports: { shape: strings, description: 'Import declarations for all the functions.' },
    constants: {
      shape: record,
      description: "Constants for all the functions. A function's own constants win.",
    },
    allow: ALLOW,
  },
}

const FOR_EACH_PIECE =
  'args context result returns async sloppy language imports constants decorators allow'

export const RULE: ObjectShape = {
  is: 'object',
  title: 'rule',
  required: ['at', 'as'],
  fields: {
    at: {
      shape: stringOrStrings,
      description: 'Where the code is: a JSONPath such as "$..calculateValue", or a list of them.',
    },
    as: {
      shape: { is: 'one of', values: CODE_KEYS },
      description: 'The key of a spec that the text goes to.',
    },
    match: {
      shape: string,
      description:
        'A regular expression. Strings that do not match stay data. If it has a group, that is the code.',
    },
    between: {
      shape: strings,
      description: 'Two delimiters, such as ["{{", "}}"]. Strings without them stay data.',
    },
    blocks: {
      shape: strings,
      description:
        'With between: the two delimiters, such as ["{%", "%}"], around statements in the text. The function returns the text.',
    },
    escaped: {
      shape: strings,
      description:
        'With blocks: the two delimiters, such as ["<%-", "%>"], around a value that is escaped for HTML.',
    },
    name: {
      shape: string,
      description: 'Also exports, under this name, a Map from each string to its function.',
    },
    ...Object.fromEntries(FOR_EACH_PIECE.split(' ').map((key) => [key, SPEC.fields[key]!])),
  },
}

export const RULES: Shape = { is: 'list', of: RULE }

export const DOCUMENT: ObjectShape = {
  is: 'object',
  title: 'spec of a document',
  required: ['rules'],
  oneOf: ['document', 'documents'],
  fields: {
    document: {
      shape: string,
      description: 'The path of a JSON, YAML, CSV or TSV file that has code in it.',
    },
    documents: {
      shape: stringOrStrings,
      description:
        'In place of document: a glob such as "./forms/*.json", or a list of them. The default export loads each file by its name.',
    },
    data: {
      shape: boolean,
      description:
        'False leaves the document out of the module, which then has only the named Maps.',
    },
    rules: {
      shape: { is: 'either', shapes: [string, RULES] },
      description:
        'Where the code is, and what kind: a list, or the path of a file that holds one.',
    },
    ...OF_TABLE,
    imports: COLLECTION.fields.imports!,
    constants: COLLECTION.fields.constants!,
    allow: ALLOW,
  },
}

export const BUILT: ObjectShape = {
  is: 'object',
  title: 'spec from a builder',
  required: ['builder'],
  fields: {
    builder: {
      shape: string,
      description:
        'The path of a builder, such as "./api.fnspec.ts". Its default export returns the specs.',
    },
    input: {
      shape: string,
      description:
        "The path of a JSON, YAML, CSV or TSV file, whose data is the builder's argument.",
    },
    ...OF_TABLE,
    allow: ALLOW,
  },
}

/** Keys that are left to the user and to other tools. */
export const FREE_KEY: RegExp = /^(\$|x-)/
