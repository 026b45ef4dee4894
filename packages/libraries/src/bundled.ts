// Those that the core needs, for a browser. A bundle keeps the ones that it calls.

import * as parser from '@babel/parser'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'
import * as csvParse from 'csv-parse/browser/esm/sync'
import { distance } from 'fastest-levenshtein'
import names from 'globals'
import * as jsYaml from 'js-yaml'
import * as p3 from 'json-p3'
import { printParseErrorCode, visit } from 'jsonc-parser'

export const babelParser = (): object => parser
export const csv = (): object => csvParse
export const globals = (): object => names
export const jsonPath = (): object => p3
export const jsonc = (): object => ({ printParseErrorCode, visit })
export const levenshtein = (): object => ({ distance })
export const yaml = (): object => jsYaml

// A browser's own digest is asynchronous.
export const createSha256 = (): object => sha256.create()
export const sha256Hex = (text: string): string => bytesToHex(sha256(text))
