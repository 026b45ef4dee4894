import { generateFunction } from 'fnspec'
import { rowParser } from './row.fnspec.ts'

const parseRow = generateFunction(rowParser([{ name: 'id', type: 'number' }, 'name']))

console.log(parseRow('7,bolt'))
console.log(`${parseRow}`)
