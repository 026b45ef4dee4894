import type { Spec } from 'fnspec'

type Column = string | { name: string; type: 'number' }

export function rowParser(columns: Column[]): Spec {
  const fields = columns.map((column, index) =>
    typeof column === 'string'
      ? `${JSON.stringify(column)}: cells[${index}]`
      : `${JSON.stringify(column.name)}: Number(cells[${index}])`,
  )
  return {
    name: 'parseRow',
    args: ['line: string'],
    body: ["const cells = line.split(',')", `return { ${fields.join(', ')} }`],
  }
}
