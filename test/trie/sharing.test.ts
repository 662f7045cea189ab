import * as B from 'persistent-bitset'
import { countNewNodes, nodesOf, throughJson } from '../support/checks.js'
import { randomSource } from '../support/random.js'

const random = randomSource(1)
const big = B.fromWords(Uint32Array.from({ length: 2_000_000 / 32 }, () => random() * 2 ** 32))
const DEPTH = 4

test('the set under test has a million bits in two thousand nodes', () => {
  expect(B.cardinality(big)).toBeGreaterThan(990_000)
  expect(nodesOf(big).size).toBeGreaterThan(2000)
})

test.each([0, 31, 1024, 777_777, 1_999_999])('flipping bit %d makes one new node for each level', (index) => {
  expect(countNewNodes(B.flip(big, index), big)).toBe(DEPTH)
})

test('a range makes new nodes only along its two edges', () => {
  for (const edit of [B.setRange, B.clearRange]) {
    expect(countNewNodes(edit(big, 12_345, 1_500_001), big)).toBeLessThanOrEqual(2 * DEPTH)
  }
})

test('an index far above keeps the old trie whole', () => {
  expect(countNewNodes(B.set(big, 2 ** 52), big)).toBe(10 - DEPTH)
  expect(countNewNodes(B.clear(B.set(big, 2 ** 52), 2 ** 52), big)).toBe(0)
})

test('a binary operation builds a node only where the result differs from both inputs', () => {
  const [low, high] = [B.clearRange(big, 1_000_000, 2_000_000), B.clearRange(big, 0, 1_000_000)]
  expect(countNewNodes(B.union(low, high), low, high)).toBeLessThanOrEqual(DEPTH)
  expect(countNewNodes(B.symmetricDifference(low, high), low, high)).toBeLessThanOrEqual(DEPTH)

  const fewer = throughJson(B.filter(big, (index) => index % 3 > 0))
  expect(countNewNodes(B.union(fewer, big), big)).toBe(0)
  expect(countNewNodes(B.intersection(big, fewer), fewer)).toBe(0)
})

test('unionAll builds a node only where the result differs from every input', () => {
  const versions = [5, 600_000, 1_900_000].map((index) => B.setRange(big, index, index + 20))
  expect(countNewNodes(B.unionAll(versions), ...versions)).toBeLessThanOrEqual(2)
  expect(
    countNewNodes(B.unionAll([B.empty, B.slice(big, 0, 50_000), throughJson(B.slice(big, 0, 9)), big]), big),
  ).toBeLessThanOrEqual(1)
})

test('splice keeps the nodes below its place, and take and drop make new ones only at the cut', () => {
  const below = nodesOf(B.clearRange(big, 2 ** 20, 2 ** 21))
  const moved = nodesOf(B.splice(big, 2 ** 20 + 5, 3, 1))
  expect([...below].filter((node) => !moved.has(node))).toEqual([])
  for (const cut of [B.take, B.drop]) expect(countNewNodes(cut(big, 400_000), big)).toBeLessThanOrEqual(DEPTH)
})

test.each(['extract', 'deposit'])("%s keeps the nodes below the mask's first gap", (name) => {
  const below = nodesOf(B.clearRange(big, 2 ** 20, 2 ** 21))
  const moved = nodesOf(B[name](big, B.complement(B.of(2 ** 20 + 5, 1_500_000))))
  expect([...below].filter((node) => !moved.has(node))).toEqual([])
})

test.each([
  [[10], 20],
  [[20], 10],
  [[700_000], 1_100_000],
  [[700_000, 900_001, 1_100_000], 800_000],
])('a drag of %j to %d keeps the nodes wholly outside the stretch that it passes over', (rows, to) => {
  const [start, end] = [Math.min(rows[0], to), Math.max(rows.at(-1) + 1, to + rows.length)]
  const outside = new Set([B.clearRange(big, start, end), B.setRange(big, start, end)].flatMap((b) => [...nodesOf(b)]))
  const dragged = B.move(big, B.of(...rows), to)
  const kept = nodesOf(dragged)
  expect(B.equals(dragged, big)).toBe(false)
  expect([...nodesOf(big)].filter((node) => outside.has(node) && !kept.has(node))).toEqual([])
})

test('filter shares the nodes from which it drops nothing', () => {
  expect(
    countNewNodes(
      B.filter(big, (index) => index < 1000 || index > 1020),
      big,
    ),
  ).toBe(DEPTH)
})

/** Counts the nodes whose contents an operation on two versions reads. */
function nodesRead(operation: (a: B.BitSet, b: B.BitSet) => unknown): number {
  const read = new Set<unknown>()
  const watch = (node: unknown): unknown =>
    Array.isArray(node) ? new Proxy(node.map(watch), { get: (target, key) => (read.add(target), target[key]) }) : node
  const before = { ...big, root: watch(big['root']) }
  const after = B.flip(B.set(B.clear(before, 777_777), 777_777), 777_777)
  const other = B.setRange(B.clearRange(after, 5, 9), 5, 7)
  read.clear()
  operation(before, other)
  return read.size
}

test('readable reads as little of a large set as of a small one', () => {
  expect(nodesRead((a) => B.readable(a))).toBeLessThanOrEqual(DEPTH)
})

test.each(['extract', 'deposit'])('%s passes over the subtrees of a large mask by their counts', (name) => {
  for (const bits of [B.of(5, 900_000), B.range(5, 900_000)])
    expect(nodesRead((mask) => B[name](bits, mask))).toBeLessThanOrEqual(2 * 32 * (DEPTH - 1))
})

test('extract reads only the parts of a large set that a small mask faces', () => {
  expect(nodesRead((a) => B.extract(a, B.of(5, 900_000)))).toBeLessThanOrEqual(2 * 32 * (DEPTH - 1))
})

test('a short drag reads only the paths to its stretch', () => {
  expect(nodesRead((a) => B.move(a, B.of(900_010), 900_020))).toBeLessThanOrEqual(2 * 32 * (DEPTH - 1))
})

test('unionAll does not descend into a subtree that every set shares', () => {
  expect(nodesRead((a, b) => B.unionAll([a, b, a]))).toBeLessThanOrEqual(2 * 32 * (DEPTH - 1))
})

test.each(['equals', 'isSubset'])('%s of equal versions does not descend into the subtrees that they share', (name) => {
  expect(nodesRead((a) => expect(B[name](a, B.flip(B.flip(a, 5), 5))).toBe(true))).toBeLessThanOrEqual(32 * (DEPTH - 1))
})

test('Ord.compare does not descend into the subtrees that two versions share', () => {
  expect(nodesRead((a) => B.Ord.compare(a, B.flip(a, 5)))).toBeLessThanOrEqual(32 * (DEPTH - 1))
})

test('a full set is compared without descending into the other', () => {
  expect(nodesRead((a) => B.intersectionCardinality(a, B.full))).toBe(1)
})

test.each([
  'diff',
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'equals',
  'isSubset',
  'intersectionCardinality',
])('%s of two close versions does not descend into the subtrees that they share', (name) => {
  // It may read the count of each child along the two edited paths.
  expect(nodesRead(B[name])).toBeLessThanOrEqual(2 * 32 * (DEPTH - 1))
})
