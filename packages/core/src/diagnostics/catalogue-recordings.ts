import { error, warning } from './wording.ts'

/** The problems of recordings, and of the scripts that `fnspec rewrite` changes. */
export const recordingEntries = {
  'not-a-recording': error(
    'A file in the `recorded` option, or after `fnspec record --out`, is a spec file whose entries do not all name their package.',
    () => [
      'This is not part of a recording: it has no `x-package`.',
      'Keep your own specs in another file than the one that `fnspec record` writes.',
    ],
  ),
  'invalid-open': error(
    'The key `x-open` of a recorded entry has a value of the wrong kind.',
    () => [
      '`x-open` must be `true`, or a list of strings.',
      'List each open string as the code spells it, with its quotes.',
    ],
  ),
  'open-string-sink': warning(
    'An open string of a new entry is plainly used as markup, as an address or as the name of a property. Markup that is injected into a page can give that string any text.',
    (sink: string) => [
      `An open string of this code reaches ${sink}, and injected markup could give it any text.`,
      'Use a fixed string here, or check the value in a function of your own before it is used.',
    ],
  ),
  'other-version': warning(
    'A recorded package is installed in another version than the one that was recorded, and may generate other code.',
    (name: string, recorded: string, installed: string) => [
      `${name} was recorded in version ${recorded}, but ${installed} is installed.`,
      'Run `fnspec record` again. With `--prune`, it also drops what is no longer made.',
    ],
  ),
  'nothing-redirected': warning(
    'A package has entries in a recording, but the build pointed none of its calls at them. If the package runs, it still makes its code from strings.',
    (name: string) => [
      `No call of ${name} was redirected to this recording.`,
      'The package has to be bundled, not external, and `fnspec rewrite` has to know it by its path or by a source map. If that is so, `fnspec scan` shows the calls that are left. If this build does not use it, leave its recording out of `recorded`, or drop its entries with `fnspec record --prune`.',
    ],
  ),
  'module-not-parsed': warning(
    'A module seems to call `Function` or `eval`, but is written in a syntax that fnspec does not know. Its calls are neither recorded nor redirected.',
    (line: number, reason: string) => [
      `This call is left as it is, since fnspec cannot parse line ${line} of the module: ${reason}`,
      'If another tool compiles this syntax, run that before fnspec, or move the calls into a module of their own.',
    ],
  ),
  'probe-not-recorded': warning(
    'The `probes` option names a package that has no entries, so its tests for code generation are left as they are.',
    (name: string) => [
      `\`probes\` names ${name}, but nothing of that package is recorded.`,
      'Check the name, or run `fnspec record` with a command that uses the package.',
    ],
  ),
  'recording-build': warning(
    'The build was started by `fnspec record --browser`. Its code reports to that command, and still makes code from strings. `fnspec scan` fails on it.',
    () => [
      'This build is made for recording. Do not ship it.',
      'Build again once `fnspec record` has ended.',
    ],
  ),
  'rewrite-altered': error(
    'A script was edited or formatted after `fnspec rewrite` had changed it, so that change can no longer be taken back and made anew.',
    () => [
      'This code from `fnspec rewrite` has been changed since.',
      'Put the original script back, or build it again, and then run the command again.',
    ],
  ),
  'stale-hash': error(
    'A page or a service worker holds a hash of a script that `fnspec rewrite` would change, and fnspec cannot bring that hash up to date.',
    (reason: string) => [
      `This would no longer fit the rewritten files: ${reason}.`,
      'Run `fnspec rewrite` before the step that writes this, or take it out.',
    ],
  ),
  'link-leads-outside': error(
    'A script that `fnspec rewrite` would change in place is reached through a link, and lies outside of the paths that it was given.',
    (target: string) => [
      `This script is really ${target}, which other projects may use too.`,
      'Put a copy in the place of the link, name that path as well, or use `--out-dir`.',
    ],
  ),
}
