// The count sizes a list of ranges and chooses Roaring's containers, where a small error seldom shows.
import fc from 'fast-check'
import { countRuns } from '../../src/trie/reading/run-counter.js'
import * as A from '../support/arbitraries.js'
import { setOf } from '../support/checks.js'
import * as M from '../support/model.js'

test('runs are counted across words, leaves and full subtrees', () => {
  fc.assert(
    fc.property(fc.oneof(A.runs(), A.runs(5000), A.denseRuns), (model) => {
      expect(countRuns(setOf(model))).toBe(model.length)
    }),
  )
})

test("a run does not go on over a gap, at the start or after a word's top bit", () => {
  for (const indices of [[1], [0, 1, 31, 64], [30, 31, 1024, 1025], [30, 31, 1024]]) {
    expect(countRuns(setOf(M.ofIndices(indices)))).toBe(M.ofIndices(indices).length)
  }
})
