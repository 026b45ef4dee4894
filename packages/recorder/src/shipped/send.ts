import { COLLECTOR } from './mark.ts'

/** Where a build that is made for recording reports. */
export interface Destination {
  readonly url: string
  /** Where code that runs in Node leaves its reports. */
  readonly log: string
}

/** Comes ahead of a report that can't be waited for, so that its loss shows. */
export interface Notice {
  readonly awaits: string
}

/** Waits for a report to arrive wherever that is possible, since the page or the process may end next. */
export function send(
  report: object,
  { url, log }: Destination,
  onFailure: () => void,
  key?: string,
): void {
  const body = JSON.stringify(report)
  const collect: unknown = Reflect.get(globalThis, COLLECTOR)
  if (typeof collect === 'function') return collect(body)
  try {
    // Spelt so that no bundler takes it for a use of `process` that needs a stand-in.
    const node = Reflect.get(globalThis, 'process') as NodeJS.Process
    return node.getBuiltinModule('node:fs').appendFileSync(`${log}-${node.pid}`, `${body}\n`)
  } catch {
    // This is not Node, or its disk is full.
  }
  try {
    const request = new XMLHttpRequest()
    request.open('POST', url, false)
    return request.send(body)
  } catch {
    // A service worker has no such requests, and a page that is closing may not wait for one.
  }
  // Browsers allow 64 KiB in all for the requests that outlive their page, and fail the rest.
  const post = (text: string): void =>
    void (async () => fetch(url, { method: 'POST', body: text, keepalive: true }))()
      .catch(() => fetch(url, { method: 'POST', body: text }))
      .catch(onFailure)
  if (key) post(JSON.stringify({ awaits: key } satisfies Notice))
  post(body)
}
