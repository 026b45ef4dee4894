import type { Collection, Spec } from 'fnspec'

interface Schema {
  $ref?: string
  type?: string
  enum?: unknown[]
  items?: Schema
  properties?: Record<string, Schema>
  required?: string[]
}

interface Parameter {
  name: string
  in: string
  required?: boolean
  schema: Schema
}

type Payload = { content?: { 'application/json'?: { schema: Schema } } }

interface Operation {
  operationId: string
  summary?: string
  parameters?: Parameter[]
  requestBody?: Payload
  responses: Record<string, Payload>
}

const METHODS = ['get', 'put', 'post', 'patch', 'delete'] as const

interface OpenApi {
  paths: Record<
    string,
    { parameters?: Parameter[] } & { [M in (typeof METHODS)[number]]?: Operation }
  >
  components: { schemas: Record<string, Schema> }
}

/** Text from the document goes into code only as a literal. */
const literal = JSON.stringify

export default function client(api: OpenApi): Collection {
  const functions = Object.entries(api.paths).flatMap(([path, { parameters = [], ...item }]) =>
    METHODS.flatMap((method) => {
      const operation = item[method]
      if (!operation) return []
      const all = [...parameters, ...(operation.parameters ?? [])]
      return specOf(api, method.toUpperCase(), path, operation, all)
    }),
  )
  return { imports: ["import { request, type Server } from './request.ts'"], functions }
}

function specOf(
  api: OpenApi,
  method: string,
  path: string,
  { operationId, summary, requestBody, responses }: Operation,
  parameters: Parameter[],
): Spec {
  const stranger = parameters.find((one) => one.in !== 'path' && one.in !== 'query')
  if (stranger) throw new Error(`${operationId} has a parameter in the ${stranger.in}.`)
  const required = parameters.filter((one) => one.required).map(({ name }) => name)
  const properties = Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]))
  const given = `given: ${typeOf(api, { type: 'object', properties, required })}`

  const address = path
    .split(/\{(.+?)\}/)
    .map((part, at) => (at % 2 ? `encodeURIComponent(given[${literal(part)}])` : literal(part)))
    .filter((part) => part !== '""')
  const query = parameters
    .filter((one) => one.in === 'query')
    .map(({ name }) => `${literal(name)}: given[${literal(name)}]`)
  const sent = [literal(method), address.join(' + '), `{ ${query.join(', ')} }`]
  const [, answer] = Object.entries(responses).find(([status]) => status.startsWith('2')) ?? []

  return {
    name: operationId,
    docstring: summary,
    args: [
      'server: Server',
      ...(parameters.length ? [required.length ? given : `${given} = {}`] : []),
      ...(requestBody ? [`body: ${payloadType(api, requestBody)}`] : []),
    ],
    returns: `Promise<${payloadType(api, answer)}>`,
    expression: `request(server, ${[...sent, ...(requestBody ? ['body'] : [])].join(', ')})`,
  }
}

function payloadType(api: OpenApi, payload: Payload | undefined): string {
  return payload?.content ? typeOf(api, payload.content['application/json']?.schema) : 'void'
}

function typeOf(api: OpenApi, schema: Schema | undefined): string {
  if (schema?.$ref) return typeOf(api, api.components.schemas[schema.$ref.split('/').at(-1)!])
  if (schema?.enum) return schema.enum.map((value) => literal(value)).join(' | ')
  switch (schema?.type) {
    case 'integer':
      return 'number'
    case 'string':
    case 'number':
    case 'boolean':
      return schema.type
    case 'array':
      return `Array<${typeOf(api, schema.items)}>`
    case 'object': {
      const members = Object.entries(schema.properties ?? {}).map(
        ([name, member]) =>
          `${literal(name)}${schema.required?.includes(name) ? '' : '?'}: ${typeOf(api, member)}`,
      )
      return `{ ${members.join('; ')} }`
    }
    default:
      throw new Error(`there is no type for the schema ${literal(schema)}.`)
  }
}
