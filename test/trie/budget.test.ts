// Limits, scaled down. `npm run test:limits` tries them at their real sizes.
import * as E from 'fp-ts/lib/Either.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { NODES, REPEATS, SET, TEXT } from '../../src/calls/limits.js'
import { listIndices } from '../../src/trie/reading/walk.js'
import { expectError, nodesOf, throughJson } from '../support/checks.js'
import { tower } from '../support/nodes.js'

afterEach(() => jest.restoreAllMocks())

const bits = B.fromString('1-2, 5000, 7168-8191, 40000-40100, 1048576-2097151, 3000000-3100000, 4000000, 4000002')
const nodes = nodesOf(bits).size

test.each([
  ['fromRanges', C.BitSetFromRanges.encode(bits), 'bitSetFromRanges'],
  ['fromString', B.toRangeString(bits), 'bitSetFromString'],
  ['fromRoaring64', B.toRoaring64(bits), 'bitSetFromRoaring64'],
])('%s counts exactly the nodes that it builds, and names the way to more', (name, input, factory) => {
  jest.replaceProperty(NODES, 'most', nodes)
  expect(B[name](input)).toEqual(bits)
  jest.replaceProperty(NODES, 'most', nodes - 1)
  expectError(() => B[name](input), RangeError, `${name}: needs at least ${nodes} trie nodes`)
  expect(() => B[name](input)).toThrow(`${factory}({ maxNodes })`)
  expect(E.isLeft(C[factory]().decode(input))).toBe(true)
  expect(C[factory]({ maxNodes: nodes }).decode(input)).toEqual(E.right(bits))
})

test('past the limit on repeated branches, a value opens through JSON, as its error says', () => {
  jest.replaceProperty(REPEATS, 'most', 100)
  expect(C.bitSet.decode(tower(4))['left'][0].message).toMatch(/the limit is 100 .* pass it through JSON$/)
  expect(C.bitSet.decode(throughJson(tower(4)))._tag).toBe('Right')
})

test('a set of more branches than a Map or a Set holds opens', () => {
  const sizes = new Set<number>()
  for (const [table, method] of [
    [Map.prototype, 'set'],
    [Set.prototype, 'add'],
  ] as const) {
    const write = table[method]
    jest.spyOn(table, method as never).mockImplementation(function (key, value) {
      if (Array.isArray(key) && typeof key[0] === 'number') sizes.add(this.size + 1)
      return write.call(this, key, value)
    } as never)
  }
  jest.replaceProperty(SET, 'most', 10)
  const value = throughJson(tower(3))
  expect([B.isBitSet(value), B.equals(C.bitSet.decode(value)['right'], value)]).toEqual([true, true])
  expect(Math.max(...sizes)).toBe(10)
})

test('32-bit Roaring has no limit by default, and 64-bit has', () => {
  jest.replaceProperty(NODES, 'most', 1)
  const bytes = B.toRoaring(bits)
  expect([B.fromRoaring(bytes), B.readRoaring(bytes).bits, C.BitSetFromRoaring.decode(bytes)['right']]).toEqual([
    bits,
    bits,
    bits,
  ])
  expectError(() => B.readRoaring64(B.toRoaring64(bits)), RangeError, 'use readRoaring64 with a higher maxNodes')
})

test.each(['Roaring', 'Roaring64', 'Ranges', 'String'])('bitSetFrom%s holds decode to maxNodes', (form) => {
  const [factory, usual] = [`bitSetFrom${form}`, C[`BitSetFrom${form}`]]
  const input = C[factory]({ maxNodes: 0 }).encode(bits)
  expect(input).toEqual(usual.encode(bits))
  expect(C[factory]({ maxNodes: nodes }).decode(input)).toEqual(E.right(bits))
  const [{ message }] = C[factory]({ maxNodes: nodes - 1 }).decode(input).left
  expect(message).toContain(`but the limit is ${nodes - 1}; for more, use the codec ${factory}({ maxNodes })`)
  for (const maxNodes of [-1, 1.5, NaN, Infinity])
    expectError(() => C[factory]({ maxNodes }), RangeError, `${factory}: maxNodes`)
  for (const options of [{ maxNodes: '5' }, { nodes: 5 }, 5])
    expectError(() => C[factory](options), TypeError, `${factory}: `)
})

test.each([
  ['readRoaring', B.toRoaring(bits)],
  ['readRoaring64', B.toRoaring64(bits)],
])('%s holds to maxNodes', (name, input) => {
  expect(B[name](input, { maxNodes: nodes }).bits).toEqual(bits)
  expectError(() => B[name](input, { maxNodes: nodes - 1 }), RangeError, `${name}: needs at least ${nodes} trie nodes`)
})

describe('with every other index in 32 leaves that each claim two', () => {
  const leaf = [-1, 2, ...Array(32).fill(0x55555555)]
  const understated = { bitset: 1, level: 1, root: [-1, 64, ...Array(32).fill(leaf)] } as unknown as B.BitSet

  test.each(['toString', 'toRangeString'])('%s stops at the limit on text', (name) => {
    jest.replaceProperty(TEXT, 'most', 10_000)
    expectError(() => B[name](understated), TypeError, 'damaged')
  })

  test('a list stops at the first leaf that passes the size which was checked', () => {
    const list = []
    expectError(() => listIndices(understated, list), TypeError, 'damaged')
    expect(list).toHaveLength(512)
  })
})
