// The recipes for a filtered view and for a facet, as they are printed, against plain arrays.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import { recipes } from '../support/manual.js'

const { fromView, countFacet } = recipes('tables', ['fromView', 'countFacet'])
const row = fc.record({ selected: fc.boolean(), visible: fc.boolean(), ticked: fc.boolean(), value: fc.nat(4) })
const forTables = (check) => fc.assert(fc.property(fc.array(row, { maxLength: 80, size: 'max' }), check), { seed: 1 })
const where = (rows, passes) => B.fromBooleans(rows.map(passes))
const column = (rows, key) => where(rows, (row) => row[key])

test('a filtered view shows the selected rows, and its edits leave the hidden ones as they are', () => {
  forTables((rows) => {
    const [selected, visible, view] = [
      column(rows, 'selected'),
      column(rows, 'visible'),
      rows.filter((row) => row.visible),
    ]
    assert.deepEqual(B.extract(selected, visible), column(view, 'selected'))
    assert.deepEqual(
      fromView(column(view, 'ticked'), visible, selected),
      where(rows, (row) => (row.visible ? row.ticked : row.selected)),
    )
    assert.equal(fromView(B.extract(selected, visible), visible, selected), selected)
    assert.throws(() => fromView(B.of(view.length), visible, selected), RangeError)
  })
})

test('a facet has a count for each value, also where nothing matches', () => {
  forTables((rows) => {
    const counts = [0, 1, 2, 3, 4].map((value) => rows.filter((row) => row.selected && row.value === value).length)
    assert.deepEqual(
      countFacet(
        column(rows, 'selected'),
        Uint8Array.from(rows, (row) => row.value),
        5,
      ),
      counts,
    )
  })
})
