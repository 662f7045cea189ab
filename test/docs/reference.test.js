import assert from 'node:assert/strict'
import { resolve } from 'node:path'
import { test } from 'node:test'
import ts from 'typescript'
import { codeIn, tableRows } from '../support/manual.js'
import { EXPORTS, OPTIONS } from './exports.js'

test('every export has a summary, a category and an example; each that does work has its cost and errors', () => {
  assert.ok(EXPORTS.length > 100)
  for (const { name, summary, tags, signatures, isValue, entry } of EXPORTS) {
    const doesWork = isValue && !['empty', 'full', 'MAX_INDEX'].includes(name)
    const needed = [
      'category',
      'example',
      ...(doesWork ? ['cost'] : []),
      ...((isValue && entry === 'codecs') || signatures.length > 0 ? ['throws'] : []),
    ]
    assert.ok(summary.length > 10, `${name} has no summary`)
    for (const tag of needed)
      assert.ok(
        tags.some(({ name }) => name === tag),
        `${name} has no @${tag}`,
      )
  }
})

test("the guide's table has every export once, and nothing else", () => {
  const listed = tableRows('guide', 'Task').flatMap(([, names]) => codeIn(names))
  // A type that two entries export is listed once.
  const names = new Set(EXPORTS.map(({ name, entry, isValue }) => (isValue && entry === 'codecs' ? `C.${name}` : name)))
  assert.deepEqual(listed.sort(), [...names, 'persistent-bitset/redux'].sort())
})

test('every export that writes bytes says how to send them, or links to the one that does', () => {
  const writers = EXPORTS.filter(({ type }) => /(=> |<BitSet, )Uint8Array/.test(type))
  assert.equal(writers.length, 9)
  for (const { name, summary } of writers)
    assert.match(
      summary.replaceAll('\n', ' '),
      name === 'toBytes'
        ? /binary data from Node, pass it `Buffer.from\(bytes\)`. If it sends JSON, use base64/
        : /HTTP library may turn the bytes into text. .*toBytes/,
      name,
    )
})

test('an editor shows the documentation on hover, in both call forms', () => {
  const calls = EXPORTS.filter(({ signatures }) => signatures.length === 2).flatMap(({ name, signatures, summary }) =>
    signatures.map((count) => ({ summary, code: `B.${name}(${Array(count).fill('x')})` })),
  )
  assert.ok(calls.length > 70)
  const file = resolve('hover.ts')
  const text = `import * as B from 'persistent-bitset'\ndeclare const x: never\n${calls.map(({ code }) => code).join('\n')}`
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  for (const { code, summary } of calls) {
    const info = service.getQuickInfoAtPosition(file, text.indexOf(code) + 'B.'.length)
    assert.equal(ts.displayPartsToString(info.documentation), summary, code)
    assert.ok(
      info.tags.some(({ name }) => name === 'example'),
      code,
    )
  }
})
