// Values that have one array at many places, as `structuredClone` keeps them.
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { everyCall } from '../support/calls.js'
import { countNewNodes, nodesOf, throughJson } from '../support/checks.js'
import { tower } from '../support/nodes.js'

test.each([1, 2, 4])('%d levels of repeats open, as a copy that has few nodes and none of the input', (level) => {
  const value = structuredClone(tower(level))
  const copy = C.bitSet.decode(value)['right']
  expect([B.isBitSet(value), B.isBitSet(copy), B.equals(copy, value)]).toEqual([true, true, true])
  expect([nodesOf(copy).size, countNewNodes(copy, value)]).toEqual([32 + level, 32 + level])
})

test.each([5, 8])('%d levels of repeats are past the limit', (level) => {
  expect(B.isBitSet(tower(level))).toBe(false)
  expect(C.bitSet.decode(tower(level))['left'][0].message).toContain('repeated branches, but the limit is 4194304')
})

test('the most repeats that any release has opened still open, and one more does not', () => {
  /** One full branch at so many places, under branches that each have an array of their own. */
  function repeating(places: number) {
    let nodes = Array(places).fill([-1, 32 * 1024 - 1022, [1, 2, 3], ...Array(31).fill(true)])
    for (let level = 1; level < 5; level++) {
      nodes = Array.from({ length: Math.ceil(nodes.length / 32) }, (_, n) => {
        const children = nodes.slice(32 * n, 32 * n + 32)
        return [(2 ** children.length - 1) | 0, children.reduce((sum, child) => sum + child[1], 0), ...children]
      })
    }
    return { bitset: 1, level: 5, root: nodes[0] }
  }
  // Version 1.4.0 decodes the first of these, and refuses the second.
  const verdicts = [124_328, 124_329].map(repeating).map((value) => [B.isBitSet(value), C.bitSet.decode(value)._tag])
  expect(verdicts).toEqual([
    [true, 'Right'],
    [false, 'Left'],
  ])
})

test('a repeated branch is checked at each of its places', () => {
  const branch = [3, 2, 0, 1024]
  for (const value of [
    { bitset: 1, level: 2, root: [3, 4, branch, branch] },
    { bitset: 1, level: 3, root: [3, 4, [1, 2, branch], branch] },
  ]) {
    expect(B.isBitSet(value)).toBe(false)
    expect(C.bitSet.decode(value)['left'][0].message).toContain('root[3][2] must be true, a node or an index from')
  }
})

test('every function gives for a set with repeats what it gives for its JSON, and changes neither', () => {
  const repeating = tower(2) as B.BitSet
  const plain = throughJson(repeating)
  for (const call of Object.values(everyCall((bits) => B.slice(bits, 0, 3000))))
    expect(call(repeating, B.range(1, 40_000), 2 ** 15)).toEqual(call(plain, B.range(1, 40_000), 2 ** 15))
  expect(repeating).toEqual(plain)
})
