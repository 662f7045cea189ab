import * as B from 'persistent-bitset'

const odd = (i: number) => i % 2 === 1

type Call = (a: B.BitSet, b: B.BitSet, i: number) => unknown

/** A call of every function that takes a set. Those that pay most for each index are given `low(a)`. */
export const everyCall = (low: (bits: B.BitSet) => B.BitSet): Record<string, Call> => ({
  ...Object.fromEntries([
    ...[
      'has',
      'set',
      'clear',
      'flip',
      'shift',
      'rank',
      'select',
      'take',
      'drop',
      'nextSetBit',
      'nextClearBit',
      'previousSetBit',
      'previousClearBit',
    ].map((name) => [name, (a, _, i) => B[name](a, i)]),
    ...['setRange', 'clearRange', 'flipRange', 'countRange', 'slice'].map((name) => [
      name,
      (a, _, i) => B[name](a, i, 2 * i + 5),
    ]),
    ...[
      'union',
      'intersection',
      'difference',
      'symmetricDifference',
      'equals',
      'intersects',
      'isSubset',
      'intersectionCardinality',
      'diff',
    ].map((name) => [name, (a, b) => B[name](a, b)]),
    ...[
      'cardinality',
      'length',
      'isEmpty',
      'min',
      'max',
      'complement',
      'hashCode',
      'isBitSet',
      'readable',
      'toRangeString',
    ].map((name) => [name, (a) => B[name](a)]),
    ...[
      'toArray',
      'toString',
      'toBytes',
      'toWords',
      'toLongs',
      'toBooleans',
      'toBigInt',
      'toBinary',
      'toHex',
      'toRoaring',
      'toRoaring64',
    ].map((name) => [name, (a) => String(B[name](low(a)))]),
    ...['filter', 'partition', 'every', 'some'].map((name) => [name, (a) => B[name](a, odd)]),
    ...['values', 'ranges', 'asReadonlySet'].map((name) => [name, (a) => String([...B[name](a)])]),
    ...['unionAll', 'intersectionAll'].map((name) => [name, (a, b, i) => B[name]([a, b, B.flip(a, i)])]),
    ...['getUint', 'getInt'].map((name) => [name, (a, _, i) => B[name](a, i, 40)]),
    ...['setUint', 'setInt'].map((name) => [name, (a, _, i) => B[name](a, i, 40, i)]),
  ]),
  setTo: (a, _, i) => B.setTo(a, i, odd(i)),
  setRangeTo: (a, _, i) => B.setRangeTo(a, i, i + 2000, odd(i)),
  splice: (a, _, i) => B.splice(a, i, i % 7, i % 5),
  move: (a, b, i) => [B.move(a, b, i), B.move(a, B.of(i), i >> 1)],
  reverse: (a, _, i) => B.reverse(a, B.length(a) + i),
  extract: (a, b) => [B.extract(a, b), B.extract(a, B.complement(b))],
  deposit: (a, b) => [B.deposit(B.slice(a, 0, B.cardinality(b)), b), B.deposit(a, B.complement(b))],
  nextClearRun: (a, _, i) => B.nextClearRun(a, i, 1 + (i % 50)),
  applyPatch: (a, b) => B.applyPatch(b, B.diff(b, a)),
  invertPatch: (a, b) => B.invertPatch({ added: a, removed: B.difference(b, a) }),
  forEach: (a) => {
    let sum = 0
    B.forEach(a, (i) => (sum += i))
    return sum
  },
  map: (a) => B.map(a, (i) => i ^ 1),
  reduce: (a) => B.reduce(a, 0, (sum, i) => sum + i),
  foldMap: (a, b) => B.foldMap(B.UnionMonoid)(() => b)(low(a)),
})
