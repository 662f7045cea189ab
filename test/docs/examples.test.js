// Type-checks and runs every example in the doc comments, the README and the manual, against the built package.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { blocksIn, codeOf } from '../support/manual.js'
import { EXPORTS } from './exports.js'

/** The imports that an entry's own comment says its examples assume. */
const importsOf = (entry) =>
  blocksIn(
    readFileSync(entry === 'index' ? 'src/index.ts' : `src/${entry}/index.ts`, 'utf8').replace(/^ \* ?/gm, ''),
  )[0]

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]

const IN_A_STORE = `
import { configureStore, createSlice } from '@reduxjs/toolkit'
const page = createSlice({ name: 'page', initialState: 1, reducers: { next: (n) => n + 1 } })
const [alone, beside] = [configureStore({ reducer: selection }), configureStore({ reducer: { selection, page: page.reducer } })]
for (const action of [{ type: 'selectUpTo', row: 1e6 }, page.actions.next(), { type: 'toggle', row: 7 }]) {
  alone.dispatch(action)
  beside.dispatch(action)
}
assert.deepEqual([alone.getState(), beside.getState()], [most, { selection: most, page: 2 }])`

/** A page that does not import `assert` shows results as `code // result`. */
const withAssertions = (code) =>
  code.includes('import assert from')
    ? code
    : `import assert from 'node:assert/strict'\n${code}`.replace(/^(.*\S) \/\/ (.*)$/gm, 'assert.deepEqual($1, $2)')

/** The README's reducer must also suit a store's types. */
function programOf(page) {
  const code = codeOf(page)
  return code && withAssertions(code) + (page === 'README.md' ? IN_A_STORE : '')
}

const examples = [
  ...EXPORTS.flatMap(({ name, tags, entry }) =>
    tags.filter((tag) => tag.name === 'example').map(({ text }) => ({ name, code: importsOf(entry) + text })),
  ),
  // The blocks of a page are one program.
  ...pages.map((page) => ({ name: basename(page), code: programOf(page) })).filter(({ code }) => code),
].map((example, n) => ({ ...example, file: resolve(`build/examples/${n}-${example.name}.mts`) }))

rmSync('build/examples', { recursive: true, force: true })
mkdirSync('build/examples', { recursive: true })
// Recipes import the real packages that they are about.
symlinkSync(resolve('test/peers/node_modules'), 'build/examples/node_modules')
for (const { file, code } of examples) writeFileSync(file, code)
// The checks are those of a new project.
execFileSync(resolve('node_modules/.bin/tsc'), ['--init'], { cwd: 'build/examples' })
const { config } = ts.readConfigFile('build/examples/tsconfig.json', ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('build/examples'))
const program = ts.createProgram(
  examples.map(({ file }) => file),
  { ...options, types: ['node'] },
)
program.emit()

test('the examples type-check', () => {
  assert.ok(options.strict && options.noUncheckedIndexedAccess && options.exactOptionalPropertyTypes)
  const host = { getCanonicalFileName: String, getCurrentDirectory: process.cwd, getNewLine: () => '\n' }
  assert.equal(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host), '')
})

for (const { name, file, code } of examples) {
  test(`the example of ${name} holds`, async () => {
    assert.match(code, /\bassert\.\w+\(/, 'an example asserts what it shows')
    await import(pathToFileURL(file.replace(/\.mts$/, '.mjs')))
  })
}

test('each page of the manual is short', () => {
  for (const page of pages) assert.ok(readFileSync(page, 'utf8').trimEnd().split('\n').length <= 170, page)
})
