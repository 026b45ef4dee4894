import { Host, type Options } from '@fnspec/unplugin'
import { createRspackPlugin } from 'unplugin'
import type { Compiler } from 'webpack'
import { install } from './install.ts'

export default function fnspec(options?: Options): { apply(compiler: any): void } {
  const host = new Host(options)
  return createRspackPlugin(() => ({
    name: 'fnspec',
    rspack: (compiler) => install(compiler as unknown as Compiler, host),
  }))()
}
