// The recipe for counting facets, as it is printed, against plain arrays.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import { recipes } from '../support/manual.js'

const { countFacets } = recipes('tables', ['countFacets'])
const tables = fc.array(fc.record({ matches: fc.boolean(), value: fc.nat(4) }), { maxLength: 80, size: 'max' })

test('there is a count for each value, also where nothing matches', () => {
  const counted = fc.property(tables, (rows) => {
    const counts = [0, 1, 2, 3, 4].map((value) => rows.filter((row) => row.matches && row.value === value).length)
    const column = Uint8Array.from(rows, (row) => row.value)
    assert.deepEqual(countFacets(B.fromBooleans(rows.map((row) => row.matches)), column, 5), counts)
  })
  fc.assert(counted, { seed: 1 })
})
