import type { Platform } from '@fnspec/core'

/** Only the timeout of `node:vm` can stop a regular expression, short of ending a thread. */
export const finishes: Platform['finishes'] = (milliseconds, work) => {
  const vm = process.getBuiltinModule('node:vm')
  sandbox ??= vm.createContext()
  try {
    vm.runInContext('work()', Object.assign(sandbox, { work }), {
      timeout: Math.ceil(milliseconds),
    })
    return true
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException
    // A pattern that backtracks may run out of stack before it runs out of time.
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' || name === 'RangeError') return false
    throw error
  } finally {
    sandbox.work = undefined
  }
}

let sandbox: { work?: (() => void) | undefined } | undefined
