import { Miniflare } from 'miniflare'

/** Runs a worker in workerd, and gives the JSON that it answers each path with. */
export async function askWorker(script, paths) {
  const worker = new Miniflare({
    modules: true,
    script,
    cf: false,
    host: '127.0.0.1',
    compatibilityDate: '2024-09-23',
  })
  try {
    const answers = []
    for (const path of paths) {
      answers.push(await (await worker.dispatchFetch(`http://localhost${path}`)).json())
    }
    return answers
  } finally {
    await worker.dispose()
  }
}
