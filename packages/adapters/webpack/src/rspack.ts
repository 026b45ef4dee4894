import { Host } from '@fnspec/integration'
import type { Options } from '@fnspec/project'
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
