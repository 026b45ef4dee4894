import type { Run } from './run.ts'

/** Programs that neither compile nor run the project's modules. */
const IDLE = new Set(
  [
    // The shell, and files
    'cd echo printf exit true false test [ [[ : fi done } set export sleep ls cat cp mv rm rmdir mkdir touch ln chmod',
    'find grep sed tee zip tar gzip rsync scp curl open git gh shx rimraf del del-cli premove mkdirp cpy cpx ncp copyfiles',
    'wait-on kill-port',
    // These only start scripts, which are accounted for by themselves.
    'npm-run-all npm-run-all2 run-s run-p',
    // Linters, formatters and checks
    'eslint oxlint biome prettier oxfmt dprint stylelint standard xo markdownlint markdownlint-cli2 cspell knip depcheck',
    'madge publint attw size-limit syncpack vue-tsc svelte-check astro-check tsd',
    // Hooks and releases
    'husky lefthook simple-git-hooks lint-staged commitlint cz changeset bumpp np release-it semantic-release',
    'standard-version changelogen patch-package only-allow is-ci gh-pages vsce web-ext codecov',
    // Styles, documentation and generated source
    'sass lessc postcss tailwindcss lightningcss svgo terser typedoc jsdoc api-extractor tsc-alias openapi-typescript',
    'graphql-codegen prisma drizzle-kit svelte-kit',
    // These serve what has been built.
    'serve http-server sirv live-server react-router-serve remix-serve',
    'fnspec',
  ].flatMap((line) => line.split(' ')),
)

const CHORE = /^(?:pre|post)?(?:lint|format|fmt|clean|type-?check|check[-:]?types|tsc|spell)/i

export function isIdleProgram({ program, args }: Run): boolean {
  return (
    IDLE.has(program) ||
    (args.length === 1 && /^--(?:version|help)$/.test(args[0]!)) ||
    args[0] === 'install'
  )
}

/** Whether the script's name says that it doesn't build, serve or test. */
export function isChore({ script = '' }: Run): boolean {
  return CHORE.test(script) && !/build|test|serve|dev|start/i.test(script)
}
