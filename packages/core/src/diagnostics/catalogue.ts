import {
  MAX_ALIASED_VALUES,
  MAX_FILE_BYTES,
  MAX_FUNCTIONS,
  MAX_NESTING,
  MAX_OUTPUT_CHARACTERS,
  MAX_TOKENS,
  MAX_VALUES,
} from '../limits.ts'
import { documentEntries } from './catalogue-documents.ts'
import { markupEntries } from './catalogue-markup.ts'
import { projectEntries } from './catalogue-projects.ts'
import { recordingEntries } from './catalogue-recordings.ts'
import { tableEntries } from './catalogue-tables.ts'
import { typeEntries } from './catalogue-types.ts'
import {
  YAML_TEXT_HINT,
  asGiven,
  didYouMean,
  error,
  grouped,
  warning,
  wordDelimiters,
  wordWholeFunction,
} from './wording.ts'

/** Every problem that fnspec reports. Codes are public: add to them, but never rename one. */
export const catalogue = {
  'unreadable-file': error(
    'A spec file, a file that a spec names, or an imported JSON file could not be read.',
    (file: string, reason: string) => [
      `Can't read \`${file}\`: ${reason}.`,
      'A relative path starts at the file that names it.',
    ],
  ),
  'unsupported-encoding': error(
    'The file is neither UTF-8 nor UTF-16 with a byte-order mark. fnspec does not guess a code page, since a wrong guess would change your text without a sign.',
    (encoding: string, isTable: boolean) => [
      `This file is not UTF-8: it looks like ${encoding}.`,
      isTable ? 'Save it as "CSV UTF-8".' : 'Save it as UTF-8.',
    ],
  ),
  'invalid-json': error(
    'The file is empty or is not JSON. Comments and trailing commas are allowed; single quotes and line breaks inside strings are not.',
    asGiven,
  ),
  'invalid-yaml': error(
    'The file is not one document of YAML 1.2, or has a tag that the core schema lacks. Code often needs quotes, since YAML has its own use for `: `, ` #` and a sign at the start of a value.',
    asGiven,
  ),
  'older-yaml': warning(
    'A file declares `%YAML 1.1`, and has a value that means something else in YAML 1.2, which is what fnspec reads.',
    (written: string, older: string, read: string) => [
      `In YAML 1.1, which this file declares, \`${written}\` is ${older}. fnspec reads YAML 1.2, where it is ${read}.`,
      `Write ${older} or ${read}, which mean the same in both.`,
    ],
  ),
  'too-many-aliases': error(
    `The aliases of a YAML file may repeat ${grouped(MAX_ALIASED_VALUES)} values and ${MAX_FILE_BYTES / 2 ** 20} MiB of text in all.`,
    () => [
      'With this alias, the file repeats more than can be written out.',
      'Look for anchors that hold many aliases of each other.',
    ],
  ),
  ...tableEntries,
  'inexact-number': warning(
    'A JavaScript number can not hold all the digits that were written, as with a 20-digit id.',
    (written: string, read: string) => [
      `${written} can't be held exactly, and is read as ${read}.`,
      'Put it in quotes to keep every digit.',
    ],
  ),
  'file-too-large': error(`A file may hold ${MAX_FILE_BYTES / 2 ** 20} MiB.`, () => [
    `This file is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB.`,
    'Split it into several files.',
  ]),
  'too-many-functions': error(
    `A file may make ${grouped(MAX_FUNCTIONS)} functions, counting every row of every family, and every piece of a document.`,
    () => [
      `This makes more than ${grouped(MAX_FUNCTIONS)} functions.`,
      'Split them over several files.',
    ],
  ),
  'too-many-values': error(
    `A file, with its rows, may hold ${grouped(MAX_VALUES)} values, and fewer under a small heap. [Limits](spec.md#limits) says how they are counted.`,
    () => [
      'Here the file has more values than the compiler has memory for.',
      'Keep bulk data in a plain .json file, and name that in `imports`.',
    ],
  ),
  'code-too-large': error(
    `One piece of code, or a module that calls a macro, may have ${grouped(MAX_TOKENS)} tokens. The limit follows the size of the heap; see [Limits](spec.md#limits).`,
    () => [
      'This code has more tokens than the compiler has memory for.',
      'Split it up, or give Node a larger heap with `--max-old-space-size`.',
    ],
  ),
  'output-too-large': error(
    `A file may make ${MAX_OUTPUT_CHARACTERS / 2 ** 20} MiB of code. Each row of a family repeats the body and the docstring, and each use of a string constant repeats the string.`,
    () => [
      `With this function, the generated code passes ${MAX_OUTPUT_CHARACTERS / 2 ** 20} MiB, or has more parts than the compiler has memory for.`,
      'Move the code or text that is repeated into one function, and call that.',
    ],
  ),
  'data-too-deep': error(
    `Data may nest ${MAX_NESTING} levels deep, and may not contain itself.`,
    () => [
      `This is nested more than ${MAX_NESTING} levels deep, or contains itself.`,
      'Flatten the data.',
    ],
  ),
  'code-too-deep': error('The code is nested too deeply for the parser.', () => [
    'This code is nested too deeply to parse.',
    'Give some of its parts names of their own.',
  ]),
  'not-data': error(
    'A spec holds only primitives, arrays and plain objects. Functions, dates, maps and the like have no literal form.',
    (what: string) => [
      `A spec can't hold ${what}.`,
      'Use plain data, or give the body this value through `scope` or `imports`.',
    ],
  ),
  'duplicate-key': error('An object has the same key twice.', (key: string) => [
    `The key \`${key}\` is given twice.`,
    'Remove one of them.',
  ]),
  'repeated-key': warning(
    'An object of a document has the same key twice. The last one counts, as in `JSON.parse`.',
    (key: string) => [
      `The key \`${key}\` is given twice, and this value replaces the earlier one.`,
      'Remove one of them.',
    ],
  ),
  'unknown-key': error(
    'The key is not part of the format. Keys that start with `$` or `x-` are free for your own use.',
    (key: string, nearest: string | undefined, known: readonly string[]) => [
      `Unknown key \`${key}\`.`,
      didYouMean(
        nearest,
        `The keys here are ${known.join(', ')}. Start a key of your own with \`x-\`.`,
      ),
    ],
  ),
  'not-a-spec': error(
    'The file is a document in another format, such as a form or a flow, and has next to none of the keys of a spec.',
    (keys: readonly string[]) => [
      `This is not a spec, but a document in another format: it has keys such as ${keys.map((key) => `\`${key}\``).join(', ')}.`,
      'A spec has `name`, `args`, and `body` or `expression`. To compile a document\'s code, give it a name without `.fnspec`, and write a spec that names it: `{ "document": "./form.json", "rules": [{ "at": "$..formula", "as": "expression" }] }`.',
    ],
  ),
  'missing-key': error(
    'A spec needs `name`, and one of `body`, `expression` and `function`. A rule needs `at` and `as`.',
    asGiven,
  ),
  'conflicting-keys': error(
    'Two keys exclude each other, such as `body` and `expression`.',
    (first: string, second: string) => [
      `\`${first}\` and \`${second}\` can't both be given.`,
      'Keep one of them.',
    ],
  ),
  'wrong-type': error(
    'A value is not of the kind that its key takes.',
    (what: string, expected: string, found: string, needsQuotes: boolean = false) => [
      `${what} must be ${expected}, but is ${found}.`,
      needsQuotes ? YAML_TEXT_HINT : `Write ${expected} here.`,
    ],
  ),
  'invalid-name': error(
    'The name of a function, a constant or a scope value is not an identifier, or a function is called `default`.',
    (name: string, hint: string) => [`${JSON.stringify(name)} can't be used as a name.`, hint],
  ),
  'invalid-allow': error(
    '`allow` takes the codes of warnings, and `type-error`. Any other error has to be corrected.',
    (code: string, isError: boolean, nearest: string | undefined) =>
      isError
        ? [`\`${code}\` is an error, which can't be allowed.`, 'Remove it from the list.']
        : [
            `There is no code \`${code}\`.`,
            didYouMean(nearest, 'A message has its code in brackets, as in `[unknown-name]`.'),
          ],
  ),
  'no-such-row': error(
    'The `row` of an example matches no row of its family, so the example would never run.',
    (isFamily: boolean, column: string | undefined, nearest: string | undefined) =>
      isFamily
        ? [
            column ? `No row has the column \`${column}\`.` : 'No row has these values.',
            didYouMean(
              nearest,
              "Values are compared exactly. A table's cell is text, unless `columns` gives it a type.",
            ),
          ]
        : ['This example asks for a row, but the spec has no `each`.', 'Remove `row`.'],
  ),
  'duplicate-name': error(
    'Two functions have one name, or a name is given two meanings, such as an import and a constant.',
    (name: string, other: string) => [
      `\`${name}\` is already the name of ${other}.`,
      'Rename one of them.',
    ],
  ),
  'invalid-placeholder': error(
    'A `{{column}}` names a column that a row lacks, or one that holds an object or `null`.',
    (column: string, row: number, exists: boolean, nearest?: string) =>
      exists
        ? [
            `The column \`${column}\` of row ${row} can't be written into \`{{${column}}}\`.`,
            'Give it a string, a number or a boolean.',
          ]
        : [
            `Row ${row} has no column \`${column}\`.`,
            didYouMean(nearest, `Add it to the row, or remove \`{{${column}}}\`.`),
          ],
  ),
  'missing-column': warning(
    'The code of a family uses a column that other rows have and this one lacks, so here the name would mean a global. With the `strict` option, this is an error.',
    (column: string, nearest: string | undefined) => [
      `This row has no column \`${column}\`, which the code uses.`,
      nearest === undefined
        ? 'Add it to the row, or give it a default in `constants`.'
        : `Is \`${nearest}\` meant to be \`${column}\`?`,
    ],
  ),
  ...documentEntries,
  'syntax-error': error(
    'Code does not parse. A body is strict JavaScript unless the spec sets `language` or `sloppy`.',
    asGiven,
  ),
  'unbalanced-code': error(
    'Code closes a bracket that it did not open. Each of `args`, `body`, `expression`, `returns` and `decorators` must be complete on its own.',
    (what: string) => [
      `This ends the ${what} early.`,
      `Remove the extra bracket: the ${what} must be complete on its own.`,
    ],
  ),
  'not-a-function': error('`function` holds something other than the text of one function.', () => [
    'This is not the text of one function.',
    'Write `function (a) {...}`, `(a) => ...` or `total(a) {...}`. Other code goes in `body` or `expression`.',
  ]),
  'this-in-arrow': warning(
    'An arrow function in `function` uses `this` or `arguments`. It is compiled to an ordinary function, which has its own.',
    (word: string) => [
      `Nothing stands around this arrow function, so \`${word}\` is that of its own call.`,
      'If you mean that, write it with the `function` keyword.',
    ],
  ),
  'method-calls-itself': warning(
    'A method in `function` uses its own key, which is also a global or may be a name of the context. Here it means the method. In JavaScript it would not.',
    (name: string) => [
      `Here \`${name}\` is this method itself, and not a global or a name of the context.`,
      `If you mean that, write \`function ${name}\`. If not, give the method another key.`,
    ],
  ),
  'fixed-in-recursion': warning(
    'A whole function calls itself, and a constant takes one of its arguments out of the signature.',
    (name: string, argument: string) => [
      `A constant fixes the argument \`${argument}\`, so a call of \`${name}\` has to leave that out, here too.`,
      'Take it out of the parameters and of this call, or rename the constant.',
    ],
  ),
  'typescript-in-javascript': error('A body is TypeScript, but the spec does not say so.', () => [
    'This is TypeScript, but the code of this spec is JavaScript.',
    'Add `"language": "ts"` to the spec.',
  ]),
  'python-in-javascript': error('A body looks like Python.', (hint: string) => [
    'This looks like Python, but bodies are JavaScript.',
    hint,
  ]),
  'non-erasable-typescript': error(
    'Types are erased, never compiled, so enums, namespaces and parameter properties are not available.',
    (what: string, instead: string) => [
      `${what} can't be erased like other TypeScript.`,
      `Use ${instead} instead.`,
    ],
  ),
  'invalid-import': error('An entry of `imports` is not an import declaration.', () => [
    'Expected an import declaration.',
    "Write it as in a module: `import { query } from './db.js'`.",
  ]),
  'cannot-lower': error(
    'A `sloppy` body does something that strict code can not imitate.',
    (what: string, hint: string) => [`${what} has no strict equivalent.`, hint],
  ),
  'lost-escape': warning(
    'A backslash in the code was used up by the string around it, so that `\\d` became `d`, or `\\b` a control character.',
    (letter: string, becomes: string) => [
      `The string turns \`\\${letter}\` into ${becomes} before the code is read.`,
      `Write \`\\\\${letter}\` to keep the backslash. In a macro, a template with the \`js\` tag keeps them all.`,
    ],
  ),
  'folded-comment': warning(
    'YAML joins the lines of a value, unless it stands below a `|`. A `//` comment then runs on into the code of the next line.',
    () => [
      'YAML joins these lines, so this comment takes in the code of the next one.',
      'Put the code below a `|`, which keeps the lines, or write `/* ... */`.',
    ],
  ),
  'whole-function': warning(
    'The `body` or `expression` is the whole text of a function, which belongs in `function`. If a spec is meant to return a function, write `return` before it in `body`, or give `returns`.',
    wordWholeFunction,
  ),
  'stray-delimiters': warning(
    'The code still has the delimiters of the format that it came from, such as `{{` and `}}`.',
    wordDelimiters,
  ),
  'unreturned-value': warning('A `body` is one value without `return`.', () => [
    'This body works out a value, but returns `undefined`.',
    'Use `expression` in place of `body`, or add `return`.',
  ]),
  'then-export': warning(
    'A spec file has a function called `then`. JavaScript takes such a module for a promise.',
    () => [
      'A module that exports `then` is taken for a promise: `await import()` of it calls this function, and may never settle.',
      'Rename the function, or use only static imports of this file.',
    ],
  ),
  'unknown-name': warning(
    'A body uses a name that is not an argument, a sibling, a constant, an import, a scope value or a known global. With the `strict` option, this is an error.',
    (name: string, nearest: string | undefined, isAssigned: boolean) =>
      isAssigned
        ? [
            `\`${name}\` is not declared, so assigning to it throws a ReferenceError.`,
            `${nearest ? `${didYouMean(nearest, '')} If not, declare` : 'Declare'} it with \`let\`. For code written for \`new Function\`, add \`"sloppy": true\`.`,
          ]
        : [
            `\`${name}\` is not defined.`,
            didYouMean(
              nearest,
              'Add it to `args`, `context`, `constants` or `imports`. If it is a global, list it in the `globals` option.',
            ),
          ],
  ),
  'confusing-global': warning(
    'A body uses a name such as `status`, `name` or `length`, which looks like data of your own but is a global of the browser.',
    (name: string) => [
      `Nothing in the spec is called \`${name}\`, so this is the browser's \`window.${name}\`.`,
      `Add it to \`args\` or \`constants\`, or declare it. If you mean the global, write \`globalThis.${name}\`.`,
    ],
  ),
  'read-only-name': error(
    'A body assigns to a constant, to a part of one, or to an import, a scope value or a function of the collection.',
    (name: string, kind: string) => [
      `\`${name}\` is ${kind}, and can't be changed.`,
      'Copy it into a local variable first.',
    ],
  ),
  'unfixable-argument': error(
    'A constant names an argument that can not be taken out of the signature.',
    (name: string, reason: string) => [
      `The argument \`${name}\` can't be fixed: ${reason}.`,
      'Make it a plain argument that only the body changes, or rename the constant.',
    ],
  ),
  'decorator-cycle': error(
    'A decorator uses a function that can only be made after that decorator has run.',
    (name: string, needed: string) => [
      `The decorators of \`${name}\` use \`${needed}\`, which can't be made before them.`,
      `Put off its use until it is called, as in \`(...args) => ${needed}(...args)\`.`,
    ],
  ),
  'captured-variable': error(
    'A body in a macro call uses a name that the surrounding module binds. A body never captures, so that it means the same in a file, in a macro and at run time.',
    (name: string) => [
      `\`${name}\` belongs to the surrounding module, which a body can't see.`,
      `Pass it in the second argument, the scope: \`generateFunction(spec, { ${name} })\`.`,
    ],
  ),
  'not-static': error(
    'Part of the spec in a macro call can not be worked out without running the program.',
    (reason: string) => [
      `This isn't static: ${reason}.`,
      'Use literals and unchanged `const`s. Pass run-time values in `scope`, or compute the spec in a `*.fnspec.ts` builder.',
    ],
  ),
  'may-change': warning(
    'A list that a spec uses is run through a callback that fnspec can not see. The callback gets the list as its last argument, so it could change it before the macro call.',
    (name: string) => [
      `A spec uses \`${name}\`, and fnspec can't see whether this callback changes it.`,
      'Freeze the list with `Object.freeze([...])`, or write the callback as `(item) => callback(item)`.',
    ],
  ),
  'raw-text-changed': warning(
    'A tagged template holds half of a surrogate pair, which no file can hold, or `</script`, which would end the script of a Vue or Svelte component. It is written with a backslash, and a tag that reads the raw text sees that.',
    (cause: 'surrogate' | 'end tag') =>
      cause === 'surrogate'
        ? [
            'The raw text of this template gets an escape in place of this half of a surrogate pair.',
            'If the tag reads `raw`, pass the character in as a value.',
          ]
        : [
            'In a component, the raw text of this template gets a backslash: `<\\/script`.',
            'If the tag reads `raw`, move the spec into a module or a spec file.',
          ],
  ),
  'macro-misuse': error(
    'A macro is used other than in a direct call with a spec and, optionally, an object literal as its scope.',
    asGiven,
  ),
  'builder-failed': error(
    'A builder file could not be loaded, or threw. Builders are synchronous, and never run from `node_modules`.',
    (name: string, reason: string) => [
      `The builder \`${name}\` failed: ${reason}`,
      'Builders run at build time, in Node, and must return plain data at once.',
    ],
  ),
  'builder-in-bundle': warning(
    'Something from a builder file is also needed at run time, so the file stays in the bundle.',
    (name: string) => [
      `\`${name}\` is also used outside a macro call, so its builder file will be bundled.`,
      'Move what is needed at run time into a file of its own.',
    ],
  ),
  'unavailable-at-run-time': error(
    '`FunctionGenerator` has no modules or files, so it takes no `imports`, no path in `each`, no `document` and no `builder`.',
    (what: string, hint: string) => [`${what} can't be used at run time.`, hint],
  ),
  'unknown-export': error(
    'The Babel plugin met an import of a function that the spec file does not have.',
    (name: string, file: string, nearest: string | undefined) => [
      `\`${file}\` has no function \`${name}\`.`,
      didYouMean(nearest, 'Import one of its functions by name.'),
    ],
  ),
  ...recordingEntries,
  ...markupEntries,
  'foreign-file': warning(
    'A file is in the way of one that fnspec would write. Only files that begin with the "Generated by fnspec" mark are ever replaced or removed.',
    () => [
      'This file was not generated by fnspec, so it was left as it is.',
      'Move or delete it, and fnspec will write its own.',
    ],
  ),
  'unwritable-file': warning(
    'A generated file could not be written or removed, or `fnspec check --fix` could not write one of yours, as in a read-only folder.',
    (reason: string, isOwn: boolean = false) => [
      `Can't write this file: ${reason}.`,
      isOwn
        ? 'It was left as it is.'
        : 'Make the folder writable. To do without declaration files, set the `dts` option to false.',
    ],
  ),
  'stale-declarations': error(
    '`fnspec types --check` found a declaration file that is missing, out of date, or left over from a spec that is gone.',
    (state: string) => [`This declaration file is ${state}.`, 'Run `fnspec types`.'],
  ),
  'missing-compiler-option': warning(
    'TypeScript reads `x.fnspec.d.json.ts` and `x.fnspec.d.yaml.ts` only if `allowArbitraryExtensions` is on.',
    () => [
      "TypeScript won't see the types of spec files.",
      'Add `"allowArbitraryExtensions": true` to `compilerOptions`.',
    ],
  ),
  ...projectEntries,
  ...typeEntries,
  'example-failed': error(
    '`fnspec test` ran an example, and the function did something else.',
    (call: string, expected: string, actual: string) => [
      `The example \`${call}\` failed.\n  expected: ${expected}\n  actual:   ${actual}`,
      'Correct the function or the example.',
    ],
  ),
  'import-failed': error(
    '`fnspec test` or `fnspec run` could not load a spec file, because one of its imports or decorators failed.',
    (reason: string) => [
      `Loading this file failed: ${reason}`,
      'Its imports and decorators have to work in Node.',
    ],
  ),
}

export type Code = keyof typeof catalogue
export type Details<C extends Code> = Parameters<(typeof catalogue)[C]['word']>
