// Generators aimed at the places where bitsets break: the edges of words, longs, leaves, Roaring
// containers and every level, 2^31, 2^32 and the top index.
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as M from './model.js'

const EDGES = [0, 32, 64, 2 ** 16, 2 ** 31, 2 ** 32, ...[10, 15, 20, 25, 30, 35, 40, 45, 50].map((n) => 2 ** n)]

/** A range end from 0 to `end`. */
export function point(end = M.END): fc.Arbitrary<number> {
  const edge = fc.constantFrom(...EDGES.filter((edge) => edge <= end))
  const anchor = fc.oneof(
    edge,
    fc.tuple(edge, fc.constantFrom(2, 3, 7, 31)).map(([at, times]) => at * times),
    fc.constantFrom(0, 1024, end),
  )
  const offset = fc.oneof(
    fc.integer({ min: -2, max: 2 }),
    fc.constantFrom(0, -1024, -64, -33, -32, -31, 31, 32, 33, 63, 64, 1023, 1024),
    fc.integer({ min: -1500, max: 1500 }),
  )
  return fc.oneof(
    {
      weight: 9,
      arbitrary: fc.tuple(anchor, offset).map(([at, by]) => Math.max(0, Math.min(end, Math.min(at, end) + by))),
    },
    { weight: 1, arbitrary: fc.integer({ min: 0, max: end }) },
  )
}

export const index = (end = M.END) => point(end).map((at) => Math.min(at, end - 1))

const shortRange = (end: number, longest: number) =>
  fc.tuple(point(end), fc.nat(longest)).map(([from, size]): [number, number] => [from, Math.min(end, from + size)])

export const range = (end = M.END) =>
  fc.oneof(
    shortRange(end, 70),
    shortRange(end, 3000),
    fc.tuple(point(end), point(end)).map(([a, b]): [number, number] => [Math.min(a, b), Math.max(a, b)]),
  )

/** A stretch of bits with gaps of at most `widest`, which fills the words of a leaf or two unevenly. */
const cluster = (end: number, widest: number) =>
  fc
    .tuple(point(end), fc.array(fc.integer({ min: 1, max: widest }), { maxLength: 90, size: 'max' }))
    .map(([start, gaps]) => {
      let at = start
      return M.ofIndices(gaps.map((gap) => (at += gap)).filter((i) => i < end))
    })

function runsFrom(end: number, ranges: fc.Arbitrary<[number, number]>): fc.Arbitrary<M.Runs> {
  const part = fc.oneof(
    index(end).map((i) => M.ofIndices([i])),
    ranges.map((run) => M.normalise([run])),
    fc.oneof(cluster(end, 3), cluster(end, 32), cluster(end, 100)),
  )
  return fc.array(part, { maxLength: 7 }).map((parts) => parts.reduce(M.xor, []))
}

export const runs = (end = M.END) => runsFrom(end, range(end))

/** Sets at any index, with few enough members to list. */
export const listableRuns = (end = M.END) => runsFrom(end, shortRange(end, 2500))

export const bitSet = (end = M.END) => runs(end).map((model) => B.fromRanges(model))

/** Which of the six forms of `formsOf` to use. */
export const form = fc.nat(5)

/** The 32 words of a leaf, from none that is zero to nearly all. */
export const leafWords = fc.constantFrom(0, 0, 1, 5, 50).chain((zeros) => {
  const word = fc.oneof(fc.integer(), fc.constantFrom(-1, 1, -(2 ** 31)))
  const occupied = word.map((w) => w || 2)
  return fc.array(fc.oneof({ weight: 5, arbitrary: occupied }, { weight: zeros, arbitrary: fc.constant(0) }), {
    minLength: 32,
    maxLength: 32,
  })
})

/** A few leaves side by side, with words of every kind. */
export const denseRuns = fc.array(leafWords, { minLength: 1, maxLength: 6 }).map((leaves) => M.ofWords(leaves.flat()))

/** Two models that are unrelated, or that differ only in places. */
export const pairOfRuns = fc.oneof(
  fc.tuple(runs(), runs()),
  fc.tuple(runs(4096), runs(4096)),
  fc.tuple(runs(), runs(), fc.constantFrom(M.or, M.minus, M.xor)).map(([a, b, op]): [M.Runs, M.Runs] => [a, op(a, b)]),
  fc.tuple(runs(), index()).map(([a, i]): [M.Runs, M.Runs] => [a, M.xor(a, [[i, i + 1]])]),
)

const someRuns = fc.oneof(runs(), runs(5000), denseRuns)
const runsOrComplement = fc.oneof(someRuns, someRuns, someRuns.map(M.not))

/** A model, and a second that picks some rows of its list. */
export const runsAndMask = fc.oneof(fc.tuple(runsOrComplement, runsOrComplement), pairOfRuns)
