import assert from 'node:assert/strict'
import { test } from 'node:test'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { ESLint } from 'eslint'
import tseslint from 'typescript-eslint'
import { SNAPSHOT, declarationsIn } from './declarations.js'

/** Bundled and minified with esbuild, then gzipped. */
function bundleSize(names, entry) {
  const stdin = { contents: `export ${names} from '${entry}'`, resolveDir: '.' }
  const { outputFiles, metafile } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  assert.deepEqual(
    Object.keys(metafile.inputs).filter((file) => file.includes('node_modules')),
    [],
  )
  return gzipSync(outputFiles[0].contents).length
}

function atMost(names, limit, entry = 'persistent-bitset') {
  return (t) => {
    const size = bundleSize(names, entry)
    t.diagnostic(`${size} bytes`)
    assert.ok(size <= limit, `${size} bytes`)
  }
}

test('empty, set, clear and has bundle to at most 3 kB', atMost('{ empty, set, clear, has }', 3000))

test(
  'what a selection needs bundles to at most 7 kB',
  atMost(
    '{ empty, flip, has, range, setRange, clearRange, union, difference, cardinality, values, diff, equals }',
    7000,
  ),
)
test('the whole main entry bundles to at most 29 kB', atMost('*', 29_000))
test(
  'the Redux entry loads no other package, and bundles to at most 3 kB',
  atMost('*', 3000, 'persistent-bitset/redux'),
)

test('the public declarations match their snapshot; if the change is meant, run `npm run declarations`', () => {
  assert.deepEqual(declarationsIn('dist'), declarationsIn(SNAPSHOT))
})

test('the linter refuses an import against the layers', async () => {
  const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked })
  for (const [filePath, from, allowed] of [
    ['src/bits/x.ts', '../trie/geometry.js', false],
    ['src/trie/reading/x.ts', '../../calls/errors.js', false],
    ['src/calls/x.ts', '../operations/build.js', false],
    ['src/formats/x.ts', '../operations/build.js', false],
    ['src/operations/x.ts', '../bits/word.js', false],
    ['src/redux/x.ts', '@reduxjs/toolkit', false],
    ['src/redux/x.ts', '../codecs/codec.js', false],
    ['src/operations/x.ts', '../formats/bytes.js', false],
    ['src/operations/x.ts', '../trie/node.js', false],
    ['src/operations/x.ts', 'fp-ts/lib/Option.js', false],
    ['src/formats/roaring/x.ts', '../../codecs/codec.js', false],
    ['src/codecs/x.ts', '../index.js', false],
    ['src/index.ts', './codecs/index.js', false],
    ['src/formats/x.ts', '../trie/reading/walk.js', true],
    ['src/operations/x.ts', '../calls/errors.js', true],
  ]) {
    const [{ messages }] = await eslint.lintText(`export { x } from '${from}'\n`, { filePath })
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      allowed ? [] : ['@typescript-eslint/no-restricted-imports'],
      `${filePath}: ${from}`,
    )
  }
})
