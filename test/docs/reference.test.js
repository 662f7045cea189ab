import assert from 'node:assert/strict'
import { resolve } from 'node:path'
import { test } from 'node:test'
import ts from 'typescript'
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

test('every export that writes bytes says what to give a client, or links to the one that does', () => {
  const writers = EXPORTS.filter(({ type }) => /(=> |<BitSet, )Uint8Array/.test(type))
  assert.equal(writers.length, 9)
  for (const { name, summary } of writers)
    assert.match(
      summary,
      name === 'toBytes'
        ? /takes binary `Buffer.from\(bytes\)`, and give text.* sends JSON/
        : /For a client, see .*toBytes/,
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
