import { generateFunction } from 'fnspec'
import greet from './greet.fnspec.yaml'
import twice from './twice.fnspec.json'

export const text = greet(twice(generateFunction({ name: 'half', expression: '21' })()))
