import { COLLECTOR } from '@fnspec/recorder'
import type { Site } from '../mount/site.ts'
import type { Browser } from './devtools.ts'

interface Paused {
  readonly requestId: string
  readonly request: { readonly url: string }
}

interface Evaluated {
  readonly result: { readonly value?: unknown }
  readonly exceptionDetails?: { readonly exception?: { readonly description?: string } }
}

/** A page with a process and a storage of its own. It has no network: each of its requests is answered here. */
export class Tab {
  private constructor(
    private readonly browser: Browser,
    private readonly context: string,
    private readonly session: string,
  ) {}

  /** `receive` gets each text that the page gives to the collector. */
  static async open(browser: Browser, site: Site, receive: (text: string) => void): Promise<Tab> {
    const { browserContextId } = await browser.send<{ browserContextId: string }>(
      'Target.createBrowserContext',
    )
    const target = await browser.send<object>('Target.createTarget', {
      url: 'about:blank',
      browserContextId,
    })
    const { sessionId } = await browser.send<{ sessionId: string }>('Target.attachToTarget', {
      ...target,
      flatten: true,
    })
    const tab = new Tab(browser, browserContextId, sessionId)
    browser.on(sessionId, (method: string, params: unknown) => {
      if (method === 'Runtime.bindingCalled') receive((params as { payload: string }).payload)
      // The page may be gone before its answer.
      else if (method === 'Fetch.requestPaused') tab.answer(params as Paused, site).catch(() => {})
    })
    await Promise.all([
      tab.send('Fetch.enable'),
      tab.send('Runtime.enable'),
      tab.send('Runtime.addBinding', { name: COLLECTOR }),
    ])
    await tab.send('Page.navigate', { url: site.address })
    return tab
  }

  async evaluate(expression: string): Promise<unknown> {
    const settings = { expression, awaitPromise: true, returnByValue: true }
    const { result, exceptionDetails } = await this.send<Evaluated>('Runtime.evaluate', settings)
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description)
    return result.value
  }

  async close(): Promise<void> {
    this.browser.removeAllListeners(this.session)
    await this.browser.send('Target.disposeBrowserContext', { browserContextId: this.context })
  }

  private async answer({ requestId, request }: Paused, site: Site): Promise<void> {
    const response = await site.respondTo(request.url)
    if (!response) return this.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' })
    return this.send('Fetch.fulfillRequest', {
      requestId,
      responseCode: 200,
      responseHeaders: Object.entries(response.headers).map(([name, value]) => ({ name, value })),
      body: response.body.toString('base64'),
    })
  }

  private send<Result = void>(method: string, params?: object): Promise<Result> {
    return this.browser.send(method, params, this.session)
  }
}
