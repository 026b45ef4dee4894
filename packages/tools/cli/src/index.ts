import { main } from './main.ts'

process.exitCode = await main(process.argv.slice(2))

// What a spec imports may hold a connection open. The empty writes wait for the output to drain.
process.stdout.write('', () => process.stderr.write('', () => process.exit()))
