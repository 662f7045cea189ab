// A list of indices in a settings file or a URL, whose parser makes a number of a lone index.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as E from 'fp-ts/lib/Either.js'
import * as B from 'persistent-bitset'
import { BitSetFromString } from 'persistent-bitset/codecs'
import { importPeer, requirePeer } from '../peers/require.js'

const yaml = requirePeer('yaml')
const { createMemoryHistory, createRootRoute, createRouter } = await importPeer('@tanstack/react-router')

const fromYaml = (text) => yaml.parse(`cpus: ${text}`).cpus
function fromUrl(text) {
  const history = createMemoryHistory({ initialEntries: [`/?v=${text}`] })
  return createRouter({ routeTree: createRootRoute(), history }).latestLocation.search.v
}

const { decode } = BitSetFromString
const HINT = /; quote the value, or pass String\(value\) if it is one index$/

for (const [name, parse] of Object.entries({ YAML: fromYaml, 'TanStack Router': fromUrl })) {
  test(`from ${name}, a list is read, and a lone index is read after either mend that its error gives`, () => {
    assert.deepEqual(['0-3', '1,5'].map(parse).map(decode), [B.range(0, 4), B.of(1, 5)].map(E.right))
    for (const index of [0, 3, 7, 2 ** 32, B.MAX_INDEX]) {
      assert.match(decode(parse(index)).left[0].message, HINT)
      for (const mended of [parse(`"${index}"`), String(parse(index))])
        assert.deepEqual(decode(mended), E.right(B.of(index)))
    }
  })

  test(`from ${name}, neither mend makes a set of a number that is no index`, () => {
    for (const text of ['-1', '1.5', '1e21', '9007199254740993']) {
      assert.match(decode(parse(text)).left[0].message, HINT)
      for (const mended of [parse(`"${text}"`), String(parse(text))]) assert.ok(E.isLeft(decode(mended)), text)
    }
  })
}

test('a mask in YAML is not taken for an index, quoted or not', () => {
  assert.match(decode(fromYaml('0xF')).left[0].message, /but got 15; /)
  assert.ok(E.isLeft(decode(fromYaml('"0xF"'))))
})
