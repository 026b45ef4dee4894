import globals from 'globals'

let known: Set<string> | undefined

/** The globals of the language, browsers, workers and Node. A spec doesn't say where it will run. */
export function knownGlobals(): ReadonlySet<string> {
  return (known ??= new Set(
    [
      globals.builtin,
      globals.browser,
      globals.worker,
      globals.serviceworker,
      globals.nodeBuiltin,
    ].flatMap(Object.keys),
  ))
}

/** Only these are offered as corrections. The thousand names of the browser would be noise. */
export function languageGlobals(): string[] {
  return [...Object.keys(globals.builtin), 'console']
}
