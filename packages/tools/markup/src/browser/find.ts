import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'
import { isFile } from '@fnspec/project'
import { Refusal } from '../refusal.ts'

const PROGRAMS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
]
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge']
const WINDOWS_APPS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
]

export function findBrowser(): string {
  const { CHROMIUM_PATH, PATH = '' } = process.env
  if (CHROMIUM_PATH) {
    if (isFile(CHROMIUM_PATH)) return CHROMIUM_PATH
    throw new Refusal(
      `CHROMIUM_PATH is ${CHROMIUM_PATH}, which is no file. Set it to the program of Chromium, Chrome or Edge.`,
    )
  }
  const within = (folders: readonly (string | undefined)[], names: readonly string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])))
  const found = [
    ...within(PATH.split(delimiter), PROGRAMS),
    ...within(
      ['/Applications', join(homedir(), 'Applications')],
      MAC_APPS.map((name) => `${name}.app/Contents/MacOS/${name}`),
    ),
    ...within(
      ['LOCALAPPDATA', 'ProgramFiles', 'ProgramFiles(x86)'].map((name) => process.env[name]),
      WINDOWS_APPS,
    ),
  ].find(isFile)
  if (found) return found
  throw new Refusal(
    '--markup needs Chromium, Chrome or Edge, and found none. Install one, as with `apt-get install chromium` or `brew install --cask google-chrome`, or set CHROMIUM_PATH to its program.',
  )
}
