import { Writable } from 'node:stream'
import { createConnection } from 'vscode-languageserver/node'
import { serve } from './server.ts'

/** That of fnspec, which the build writes in. */
declare const VERSION: string

const USAGE = `Usage: fnspec-language-server --stdio

An editor starts this command. For its settings, see docs/editor.md in the fnspec package.`

if (process.argv.includes('--version')) console.log(VERSION)
else if (process.argv.includes('--stdio')) {
  // Builders run in this process. What they print must not get into the protocol.
  const send = process.stdout.write.bind(process.stdout)
  process.stdout.write = process.stderr.write.bind(process.stderr)
  const output = new Writable({ write: (chunk, _, done) => void send(chunk, done) })
  const connection = createConnection(process.stdin, output)
  // Nor may what they leave running end the server.
  process.on('uncaughtException', (error) =>
    connection.console.error(String(error?.stack ?? error)),
  )
  serve(connection, VERSION)
} else {
  console.error(USAGE)
  process.exitCode = process.argv.includes('--help') ? 0 : 2
}
