import { Host } from '@fnspec/integration'
import type { Options } from '@fnspec/project'
import { createWebpackPlugin } from 'unplugin'
import type { WebpackPluginInstance } from 'webpack'
import { install } from './install.ts'

export default function fnspec(options?: Options): WebpackPluginInstance {
  const host = new Host(options)
  return createWebpackPlugin(() => ({
    name: 'fnspec',
    webpack: (compiler) => install(compiler, host),
  }))()
}
