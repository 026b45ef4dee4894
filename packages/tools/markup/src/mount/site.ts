import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Driver } from '@fnspec/compiler'
import { isFile, isWithin, ownFile, toPosix, type BrowserRun } from '@fnspec/project'
import { Origins, Recordings, rewriteScript } from '@fnspec/recorder'

/** No such host can exist. */
export const ORIGIN = 'https://fnspec.invalid'

interface Response {
  readonly headers: Record<string, string>
  readonly body: Buffer
}

/** All that the page can load: itself, and scripts from the disk by an address that no template knows. */
export class Site {
  readonly address: string = `${ORIGIN}/`
  readonly mountAddress: string
  private readonly base = `${ORIGIN}/${randomBytes(16).toString('hex')}/`
  private readonly runner = ownFile('dist/markup-page.iife.js')
  private readonly recordings: Recordings
  private readonly origins = new Origins()
  private readonly loaded = new Map<string, Promise<Buffer>>()
  private failure: unknown

  constructor(
    private readonly scripts: readonly string[],
    mount: string,
    private readonly run: BrowserRun,
    private readonly driver: Driver,
  ) {
    this.mountAddress = this.addressOf(mount)
    this.recordings = new Recordings({ files: [], probes: [], run })
  }

  async respondTo(address: string): Promise<Response | undefined> {
    if (address === this.address) return this.page()
    if (!address.startsWith(this.base)) return undefined
    try {
      const file = this.fileAt(address)
      if (!this.scripts.includes(file) && !(/\.m?js$/.test(file) && isFile(file))) return undefined
      if (!this.loaded.has(file)) this.loaded.set(file, this.reporting(file))
      return { headers: { 'content-type': 'text/javascript' }, body: await this.loaded.get(file)! }
    } catch (error) {
      return void (this.failure ??= error)
    }
  }

  /** For a fault in answering a request, which the page could only tell as a missing script. */
  throwIfFailed(): void {
    if (this.failure) throw this.failure
  }

  /** With paths in place of the page's addresses. */
  shorten(message: string): string {
    return message.replace(
      new RegExp(`${this.base}[^\\s]*?(?=(?::\\d+)*(?:\\s|$))`, 'g'),
      (address) => {
        const file = this.fileAt(address)
        return isWithin(this.run.directory, file) ? 'the bundle' : toPosix(relative('', file))
      },
    )
  }

  private page(): Response {
    const tags = [this.runner, ...this.scripts].map(
      (file) => `<script src="${this.addressOf(file)}"></script>`,
    )
    const policy = [
      "default-src 'none'",
      `script-src ${this.base} 'unsafe-eval'`,
      "form-action 'none'",
      "base-uri 'none'",
      'sandbox allow-scripts allow-same-origin',
    ]
    return {
      headers: {
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': policy.join('; '),
      },
      body: Buffer.from(`<!doctype html><body>${tags.join('')}`),
    }
  }

  /** A script gets the edits that `fnspec rewrite` would make, and so its calls the package that they get there. */
  private async reporting(file: string): Promise<Buffer> {
    const bytes = readFileSync(file)
    if (file === this.runner || isWithin(this.run.directory, file)) return bytes
    return (
      (await rewriteScript(file, bytes, this.recordings, this.origins, this.driver))?.bytes ?? bytes
    )
  }

  private addressOf(file: string): string {
    return this.base + pathToFileURL(file).href.slice('file://'.length).replace(/^\//, '_/')
  }

  private fileAt(address: string): string {
    return fileURLToPath(`file://${address.slice(this.base.length).replace(/^_\//, '/')}`)
  }
}
