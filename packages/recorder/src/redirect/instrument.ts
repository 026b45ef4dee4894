import { join } from 'node:path'
import { expectReports, type BrowserRun } from '@fnspec/project'
import { fixedCallOf, isProbe, probeKeys } from '../detect/idioms.ts'
import type { Sink } from '../detect/sinks.ts'
import type { Caller, ReporterSettings } from '../shipped/reporter.ts'
import type { Handle, Header } from './header.ts'
import { shippedCode } from './inline.ts'
import { guardableSinks, type PlannedGuard } from './redirect.ts'

/**
 * For a build that is made for recording. Each module gets the reporter written into it, since there may
 * be no recording yet to import one from. `findRecorded` answers what is recorded already.
 */
export function reporterFor(
  sinks: readonly Sink[],
  caller: Caller,
  passesProbes: boolean,
  run: BrowserRun,
  header: Header,
  findRecorded: Handle | undefined,
): PlannedGuard {
  const settings: ReporterSettings = {
    caller,
    probes: passesProbes ? [] : probeKeys(sinks),
    url: run.url,
    log: join(run.directory, 'reported'),
    findsStrays: !run.only.length,
  }
  const needsRun = (sink: Sink): boolean => sink.isCertain && !isProbe(sink) && !fixedCallOf(sink)
  if (guardableSinks(sinks).some(needsRun)) expectReports(run)

  // An import may not be ready while the module starts.
  const find = findRecorded ? `, (call) => ${findRecorded()}(call)` : ''
  const create = `${shippedCode('reporter')}.createReporter(${JSON.stringify(settings)}${find})`
  const handle = header.define(() => create, true)
  return { handle, takesEval: true, isReporter: true, holds: () => true }
}
