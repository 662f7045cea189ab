// A list of indices in a settings file, a URL or a spreadsheet, whose parser may make a number of it.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as E from 'fp-ts/lib/Either.js'
import * as B from 'persistent-bitset'
import { BitSetFromString } from 'persistent-bitset/codecs'
import { importPeer, requirePeer } from '../peers/require.js'

const [yaml, XLSX] = ['yaml', 'xlsx'].map(requirePeer)
const { createMemoryHistory, createRootRoute, createRouter } = await importPeer('@tanstack/react-router')

const fromYaml = (text) => yaml.parse(`cpus: ${text}`).cpus
function fromUrl(text) {
  const history = createMemoryHistory({ initialEntries: [`/?v=${text}`] })
  return createRouter({ routeTree: createRootRoute(), history }).latestLocation.search.v
}

const { decode } = BitSetFromString
const HINT = /; a parser may have made the number from other text, so quote the value, or have the parser keep text$/

for (const [name, parse] of Object.entries({ YAML: fromYaml, 'TanStack Router': fromUrl })) {
  test(`from ${name}, a list is read, and a lone index is read once it is quoted`, () => {
    assert.deepEqual(['0-3', '1,5'].map(parse).map(decode), [B.range(0, 4), B.of(1, 5)].map(E.right))
    for (const index of [0, 3, 7, 2 ** 32, B.MAX_INDEX]) {
      assert.match(decode(parse(index)).left[0].message, HINT)
      assert.deepEqual(decode(parse(`"${index}"`)), E.right(B.of(index)))
    }
  })

  test(`from ${name}, quotes make no set of a number that is no index`, () => {
    for (const text of ['-1', '1.5', '1e21', '9007199254740993']) {
      assert.match(decode(parse(text)).left[0].message, HINT)
      assert.ok(E.isLeft(decode(parse(`"${text}"`))), text)
    }
  })
}

test('a mask in YAML is not taken for an index, quoted or not', () => {
  assert.match(decode(fromYaml('0xF')).left[0].message, /but got 15; /)
  assert.ok(E.isLeft(decode(fromYaml('"0xF"'))))
})

test('SheetJS makes other numbers of lists in a CSV file, and they are read once it keeps text', () => {
  const cellOf = (text, options) => XLSX.read(`"${text}"`, { type: 'string', ...options }).Sheets.Sheet1.A1.v
  assert.deepEqual([Math.round(cellOf('5-10')), cellOf('4,7')], [37021, 47])
  for (const [text, bits] of Object.entries({ '5-10': B.range(5, 11), '4,7': B.of(4, 7), 0: B.of(0) })) {
    assert.match(decode(cellOf(text)).left[0].message, HINT)
    assert.deepEqual(decode(cellOf(text, { raw: true })), E.right(bits))
  }
})
