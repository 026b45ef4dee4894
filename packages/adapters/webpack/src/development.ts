import { listenForMisses, type Handling } from '@fnspec/integration'
import type { Compiler, LoaderContext } from 'webpack'

const inboxes = new WeakMap<Compiler, Promise<string>>()

/** How to compile the functions of a recording. While webpack watches, its terminal shows their misses. */
export async function handlingOfRecorded(context: LoaderContext<object>): Promise<Handling> {
  if (context.mode !== 'development') return {}
  const compiler = context._compiler?.root ?? context._compiler
  if (!compiler?.watchMode) return { development: {} }

  if (!inboxes.has(compiler)) inboxes.set(compiler, openInboxFor(compiler))
  // The address lasts only as long as this process.
  context.cacheable(false)
  return { development: { inbox: await inboxes.get(compiler) } }
}

async function openInboxFor(compiler: Compiler): Promise<string> {
  const { url, close } = await listenForMisses(console.error)
  compiler.hooks.watchClose.tap('fnspec', () => {
    inboxes.delete(compiler)
    close()
  })
  return url
}
