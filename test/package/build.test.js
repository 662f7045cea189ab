import assert from 'node:assert/strict'
import { test } from 'node:test'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { ESLint } from 'eslint'
import tseslint from 'typescript-eslint'
import { SNAPSHOT, declarationsIn } from './declarations.js'

/** Bundled and minified with esbuild, then gzipped. */
function bundleSize(names) {
  const stdin = { contents: `export ${names} from 'persistent-bitset'`, resolveDir: '.' }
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

function atMost(names, limit) {
  return (t) => {
    const size = bundleSize(names)
    t.diagnostic(`${size} bytes`)
    assert.ok(size <= limit, `${size} bytes`)
  }
}

test('empty, set, clear and has bundle to at most 3 kB', atMost('{ empty, set, clear, has }', 3000))

// The whole entry misses its goal: see docs/performance.md. Until it is met, the second test stops it from growing.
test('the whole main entry bundles to at most 14 kB', { todo: 'not met' }, atMost('*', 14_000))
test('the whole main entry does not grow past 18 kB', atMost('*', 18_000))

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
