import { posix, win32 } from 'node:path'
import { expect, test } from 'vitest'
import { relativeSpecifier, relativeUrl, resolveLike } from './paths.ts'

test.each([
  ['C:\\app\\src', 'C:\\app\\src\\a.js', './a.js', 'a.js'],
  ['C:\\app\\src', 'c:\\app\\c#\\a b.js', '../c#/a b.js', '../c%23/a%20b.js'],
  ['C:\\app', 'D:\\data\\50%.js', 'D:/data/50%.js', 'file:///D:/data/50%25.js'],
  ['C:\\app', '\\\\server\\share\\a.js', '//server/share/a.js', 'file://server/share/a.js'],
])('on Windows, from %s to %s', (directory, file, specifier, url) => {
  expect([relativeSpecifier(directory, file, win32), relativeUrl(directory, file, win32)]).toEqual([
    specifier,
    url,
  ])
})

test("a resolved id has the slashes of its importer's", () => {
  expect(resolveLike('C:/app/lib/a.js', '../b.json?q', win32)).toBe('C:/app/b.json?q')
  expect(resolveLike('C:/app/a.js', 'D:/b.json?q', win32)).toBe('D:/b.json?q')
  expect(resolveLike('C:\\app\\lib\\a.js', '../b.json?q', win32)).toBe('C:\\app\\b.json?q')
  expect(resolveLike('/app/lib/a.js', '../b.json?q', posix)).toBe('/app/b.json?q')
})
