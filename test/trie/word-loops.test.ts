// The loops over the words of a leaf choose their way by its density, and read frozen, reloaded and cloned arrays.
import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import * as A from '../support/arbitraries.js'
import { expectSet, formsOf } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

const OPS = {
  union: (a, b) => a | b,
  intersection: (a, b) => a & b,
  difference: (a, b) => a & ~b,
  symmetricDifference: (a, b) => a ^ b,
}

/** Two leaves that are unrelated, or of which the second is made from the first. */
const leafPair = fc
  .tuple(
    A.leafWords,
    A.leafWords,
    fc.constantFrom(
      (_, b) => b,
      (_, b) => b,
      (a) => a,
      (a) => ~a,
      ...Object.values(OPS),
    ),
  )
  .map(([a, b, op]) => [a, a.map((word, n) => op(word, b[n]))])

test('leaves of every density combine and compare as their words do', () => {
  fc.assert(
    fc.property(leafPair, A.form, A.form, fc.boolean(), (pair, formA, formB, isSwapped) => {
      const [a, b] = isSwapped ? pair.toReversed() : pair
      const [x, y] = [formsOf(M.ofWords(a))[formA], formsOf(M.ofWords(b))[formB]]
      const after = (op) => M.ofWords(a.map((word, n) => op(word, b[n])))
      for (const [name, op] of Object.entries(OPS)) {
        expectSet(B[name](x, y), after(op))
        expect(B[name](x, y) === x).toBe(String(after(op)) === String(M.ofWords(a)))
      }
      expectSet(B.unionAll([x, B.empty, y]), after(OPS.union))
      expect(B.intersectionCardinality(x, y)).toBe(M.size(after(OPS.intersection)))
      expect(B.intersects(x, y)).toBe(after(OPS.intersection).length > 0)
      expect(B.isSubset(x, y)).toBe(after(OPS.difference).length === 0)
      expect(B.equals(x, y)).toBe(after(OPS.symmetricDifference).length === 0)
    }),
    shareOfRuns(2),
  )
})

test('sets of the same size and shape are equal only if every slot is', () => {
  const members = [3, 40, 1023, 2000, 2001, 5000, 40_000, 40_033]
  for (const [n, member] of members.entries()) {
    for (const other of [member - 1, member + 32, member + 1024].filter((index) => !members.includes(index))) {
      expect(B.equals(B.fromIterable(members), B.fromIterable(members.with(n, other)))).toBe(false)
    }
  }
  expect(B.isSubset(B.of(1, 2, 2000, 2001), B.of(1, 3, 4, 2000, 2001))).toBe(false)
  expect(B.equals(B.range(0, 1024), B.range(1024, 2048))).toBe(false)
  expect(B.equals(B.range(2048, 3072), B.range(1024, 2048))).toBe(false)
  expect(B.equals(B.range(0, 1024), B.range(0, 32_768))).toBe(false)
})

test('wide branches of close versions combine as the model does', () => {
  const wide = M.normalise(Array.from({ length: 40 }, (_, n) => [1024 * n + n, 1024 * n + 3 * n + 2]))
  fc.assert(
    fc.property(A.runs(45_000), A.form, (edits, form) => {
      const before = formsOf(wide)[form]
      const after = B.symmetricDifference(before, B.fromRanges(edits))
      const model = M.xor(wide, edits)
      expectSet(B.union(after, before), M.or(wide, model))
      expectSet(B.intersection(before, after), M.and(wide, model))
      expectSet(B.symmetricDifference(before, after), edits)
      const { added, removed } = B.diff(before, after)
      expectSet(added, M.minus(model, wide))
      expectSet(removed, M.minus(wide, model))
    }),
    shareOfRuns(0.3),
  )
})

test('dense sets are read, searched, moved and written as the model says', () => {
  fc.assert(
    fc.property(A.denseRuns, A.form, fc.nat(6200), (model, form, at) => {
      const bits = formsOf(model)[form]
      const all = M.indices(model)
      expect(String([...B.ranges(bits)])).toBe(String(model))
      expect(String(C.BitSetFromRanges.encode(bits))).toBe(String(model))
      expect(C.BitSetFromRanges.encode(bits)).toHaveLength(model.length)
      expect(String(B.toArray(bits))).toBe(String(all))
      expect(String([...B.values(bits, { reverse: true })].reverse())).toBe(String(all))
      expect(B.reduce(bits, 0, (sum, index) => sum + index)).toBe(all.reduce((sum, index) => sum + index, 0))
      expect(B.hashCode(bits)).toBe(M.hashCode(model))
      expect(B.toHex(bits)).toBe(M.toBigInt(model).toString(16))
      expect(B.rank(bits, at)).toBe(all.filter((index) => index < at).length)
      expect(B.select(bits, at >> 2)).toEqual(O.fromNullable(all[at >> 2]))
      expect(B.nextSetBit(bits, at)).toEqual(O.fromNullable(M.next(model, at)))
      expect(B.previousSetBit(bits, at)).toEqual(O.fromNullable(M.previous(model, at)))
      expect(B.nextClearBit(bits, at)).toEqual(O.fromNullable(M.next(M.not(model), at)))
      expectSet(B.shift(bits, at), M.shift(model, at))
      expectSet(B.fromRoaring(B.toRoaring(bits)), model)
      expectSet(C.bitSet.decode(bits)['right'], model)
    }),
    shareOfRuns(0.3),
  )
})
