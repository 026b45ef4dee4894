import { checkOptions, type Options } from '@fnspec/project'
import rspackPlugin from './rspack.ts'

/** The part of Rsbuild's interface that is used here, so that its types need not be installed. */
interface Api {
  modifyRspackConfig(change: (config: { plugins?: unknown[] }) => void): void
}

/** Each of Rsbuild's environments has a compiler of its own, and so gets its own plugin. */
export default function fnspec(options?: Options): { name: string; setup(api: object): void } {
  checkOptions(options)
  return {
    name: 'fnspec',
    setup: (api) =>
      (api as Api).modifyRspackConfig(
        (config) => void (config.plugins ??= []).push(rspackPlugin(options)),
      ),
  }
}
