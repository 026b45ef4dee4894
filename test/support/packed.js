import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, createProject, succeed } from './project.js'

export const npm = (project, ...args) =>
  succeed(project.exec('npm', ...args, '--no-audit', '--no-fund', '--prefer-offline'))

/** The tarball that would be published. It is packed from a copy, since packing rebuilds `dist`. */
export async function pack() {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const copy = createProject(
    { 'package.json': { ...manifest, scripts: {} } },
    { linkFnspec: false },
  )
  for (const name of [...manifest.files, 'README.md', 'LICENSE']) {
    cpSync(join(ROOT, name), copy.path(name), { recursive: true })
  }
  return copy.path(await npm(copy, 'pack', '--silent'))
}

/** A project that has really installed `packages`, such as the tarball. */
export async function install(files, ...packages) {
  const project = createProject(files, { linkFnspec: false })
  await npm(project, 'install', ...packages)
  return project
}
