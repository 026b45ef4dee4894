#!/usr/bin/env node
// Not in dist, so that a package manager can link the command before the first build.
await import('../dist/cli.js')
