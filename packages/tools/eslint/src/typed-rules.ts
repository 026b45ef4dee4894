import { createRequire } from 'node:module'

interface TypeScriptEslint {
  meta?: { name?: string }
  rules: Record<string, { meta?: { docs?: { requiresTypeChecking?: boolean } } }>
}

/**
 * A rule that needs types throws on code that is in no project. The copy of typescript-eslint that the
 * configuration has loaded says which those are. It may have come by way of any other package.
 */
export function typedRulesOff(): Record<string, 'off'> {
  const plugins = Object.entries(createRequire(import.meta.url).cache)
    .filter(([file]) => /@typescript-eslint[\\/]eslint-plugin[\\/]dist[\\/][\w-]+\.js$/.test(file))
    .map(([, module]) => module!.exports as TypeScriptEslint)
    .filter((plugin) => plugin.meta?.name === '@typescript-eslint/eslint-plugin')
  return Object.fromEntries(
    plugins
      .flatMap(({ rules }) => Object.entries(rules))
      .filter(([, { meta }]) => meta?.docs?.requiresTypeChecking)
      .map(([name]) => [`@typescript-eslint/${name}`, 'off']),
  )
}
