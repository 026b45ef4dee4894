import { execFileSync } from 'node:child_process'
import './build.js'

execFileSync(process.execPath, ['recorded.js'])
