// The operations that the peers are not raced on.
import { randomSource } from '../../support/random.js'
import { below, eachSet, row, someSets } from './own.js'

const neighbours = ({ built }) => built.slice(1).map((set, n) => [built[n], set])
const withGaps = (data, B) => someSets({ built: neighbours(data) }).map(([a, b]) => [a, data.keep(B.complement(b))])
const twins = ({ built, sets, keep }, B) => built.map((set, n) => [set, keep(B.fromIterable(sets[n]))])
const middleOf = (indices) => indices[indices.length >> 1]
const edited = ({ built, sets, keep }, B) => built.map((set, n) => [set, keep(B.flip(set, middleOf(sets[n]) + 1))])
const middles = ({ built, sets }) => built.map((set, n) => [set, middleOf(sets[n])])
const halves = ({ built, sets }) => built.map((set, n) => [set, sets[n].length >> 1])
const middleThirds = ({ built, sets }) =>
  built.map((set, n) => [set, ...[1, 2].map((thirds) => Math.floor((sets[n].at(-1) * thirds) / 3))])

/** Each set with twenty random numbers below `endOf(its indices)`. */
const probesBelow = (endOf) => (data) => {
  const random = randomSource(4)
  return data.built.flatMap((set, n) => Array.from({ length: 20 }, () => [set, below(endOf(data.sets[n]), random)]))
}
const probes = probesBelow((indices) => indices.at(-1))
const positions = probesBelow((indices) => indices.length)

/** Rows that call the function of their name, as `call(f, operand)` says. */
const calling = (names, operandsOf, call) =>
  names.map((name) => row(name, operandsOf, ({ [name]: f }) => f && ((operand) => call(f, operand))))
const withOne = (f, operand) => f(operand)
const withTwo = (f, operands) => f(operands[0], operands[1])
const withThree = (f, operands) => f(operands[0], operands[1], operands[2])

function count(iterator) {
  let items = 0
  while (!iterator.next().done) items++
  return items
}

export const OPERATION_ROWS = [
  ...calling(['intersectionCardinality', 'intersects'], neighbours, withTwo),
  ...calling(['equals', 'isSubset'], twins, withTwo),
  row('Ord.compare', twins, (B) => (pair) => withTwo(B.Ord.compare, pair)),
  row('diff-one-edit', edited, (B) => (pair) => withTwo(B.diff, pair)),
  row('diff-unrelated', neighbours, (B) => (pair) => withTwo(B.diff, pair)),
  ...calling(['applyPatch'], (data, B) => neighbours(data).map(([a, b]) => [a, data.keep(B.diff(a, b))]), withTwo),
  ...calling(['invertPatch'], (data, B) => neighbours(data).map(([a, b]) => data.keep(B.diff(a, b))), withOne),
  ...calling(['intersectionAll'], ({ built }) => built.slice(3).map((_, n) => built.slice(n, n + 4)), withOne),
  ...calling(['complement', 'hashCode', 'isBitSet', 'min', 'max', 'readable'], eachSet, withOne),
  // A call site of its own, as a loop over a set would have.
  row(
    'nextSetBit',
    probes,
    ({ nextSetBit }) =>
      (probe) =>
        nextSetBit(probe[0], probe[1]),
  ),
  ...calling(['nextClearBit', 'previousSetBit', 'previousClearBit', 'rank', 'flip'], probes, withTwo),
  ...calling(['select'], positions, withTwo),
  ...calling(['take', 'drop'], halves, withTwo),
  ...calling(['setRange', 'clearRange', 'flipRange', 'countRange', 'slice'], middleThirds, withThree),
  ...calling(['reverse'], ({ built, sets }) => built.map((set, n) => [set, sets[n].at(-1) + 8]), withTwo),
  ...calling(['nextClearRun'], probes, (nextClearRun, [set, from]) => nextClearRun(set, from, 8)),
  ...calling(['splice'], middles, (splice, [set, at]) => splice(set, at, 0, 1)),
  ...calling(['move'], (data, B) => middleThirds(data).map(([set, from, to]) => [set, B.of(from), to]), withThree),
  ...calling(['extract', 'deposit'], withGaps, withTwo),
  ...calling(['getUint'], probes, (getUint, [set, at]) => getUint(set, at, 40)),
  ...calling(['setUint'], middles, (setUint, [set, at]) => setUint(set, at, 40, 123_456_789)),
  ...calling(['ranges'], someSets, (ranges, set) => count(ranges(set))),
  ...calling(['asReadonlySet'], someSets, (view, set) => count(view(set).values())),
  ...calling(['toArray'], someSets, withOne),
  ...calling(['fromRanges'], (data, B) => someSets(data).map((set) => [...B.ranges(set)]), withOne),
  ...calling(['filter', 'partition'], someSets, (f, set) => f(set, (index) => index % 3 > 0)),
  ...calling(['map'], someSets, (map, set) => map(set, (index) => (index < 2 ** 52 ? 2 * index : index))),
  ...calling(['every'], someSets, (every, set) => every(set, (index) => index >= 0)),
  ...calling(['some'], someSets, (some, set) => some(set, (index) => index < 0)),
  ...calling(['reduce'], someSets, (reduce, set) => reduce(set, 0, (sum, index) => sum ^ index)),
  row('foldMap', someSets, (B) => B.foldMap({ empty: 0, concat: (a, b) => a ^ b })((index) => index)),
  row(
    'few-flags',
    () => Array.from({ length: 100 }, (_, n) => Uint8Array.of(n, 2, 3, 0, 128, 6)),
    (B) => (sixBytes) => B.toBytes(B.union(B.of(1, 40), B.fromBytes(sixBytes))),
  ),
]
