/** Each private part of a host that fnspec relies on, with what goes wrong without it. */
const PRIVATE_PARTS = {
  "Vite's import analysis": "A JSON spec's imports may not resolve or update. Write it in YAML.",
  "Vite's define plugin":
    'A JSON spec may not get `import.meta.env` or `define`. Write it in YAML.',
  "Rolldown's form of filters":
    'Macros and recorded calls may be left as they are. Do not ship this build.',
  "webpack's runtime for `global`":
    'The bundle may still call `Function`. Run `fnspec scan` on it.',
  "webpack's compiler in a loader":
    'Restart the watcher after you add a file, move a link or install.',
  "wrangler's import of esbuild": 'Nothing would be compiled, so wrangler was stopped.',
  "wrangler's reading of its configuration": '`dev` notices only the edits in `build.watch_dir`.',
  "Babel's list of dependencies":
    'Its caches and watchers may keep old code after an edit to a spec.',
  "Jest's memory of modules": 'In watch mode, restart it after an edit to a spec.',
  "Metro's bundler": 'Restart its server after an edit to a spec.',
  "Node's CommonJS loader": 'What is required may not be compiled. Use `import` instead.',
  "Node's message to its watcher": 'Restart it after an edit to rows, a document or a builder.',
}

const told = new Set<string>()

/** Once in a process, and not through `console` or a host's logger, which may be captured or silenced. */
export function warnOfMoved(part: keyof typeof PRIVATE_PARTS): void {
  if (told.has(part)) return
  told.add(part)
  process.stderr.write(
    `fnspec: ${part} is not as this version of fnspec expects. ${PRIVATE_PARTS[part]} Update fnspec, or go back to an earlier version of that tool.\n`,
  )
}
