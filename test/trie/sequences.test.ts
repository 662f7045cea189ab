import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { copiesOf, expectSet, setOf } from '../support/checks.js'
import * as M from '../support/model.js'

interface Version {
  bits: B.BitSet
  model: M.Runs
}

/** A call of a function with both call forms, and what the model says it gives. */
type Call = [name: string, args: unknown[], expected: M.Runs]
type Step = (model: M.Runs, history: Version[]) => Call

const one = (i: number): M.Runs => [[i, i + 1]]
const EDITS = { set: M.or, clear: M.minus, flip: M.xor }
const ALGEBRA = { union: M.or, intersection: M.and, difference: M.minus, symmetricDifference: M.xor }
const edit = fc.constantFrom(...Object.entries(EDITS))
const algebra = fc.constantFrom(...Object.entries(ALGEBRA))

function stepsBelow(end: number): fc.Arbitrary<Step> {
  const step = <Args extends unknown[]>(
    parts: { [K in keyof Args]: fc.Arbitrary<Args[K]> },
    make: (...args: Args) => Step,
  ) => fc.tuple(...parts).map((args) => make(...(args as Args)))
  return fc.oneof(
    step([edit, A.index(end)], ([name, op], i) => (m) => [name, [i], op(m, one(i))]),
    step([edit, fc.nat()], ([name, op], n) => (m) => {
      const member = m[n % m.length]?.[0] ?? 0
      return [name, [member], op(m, one(member))]
    }),
    step([A.index(end), fc.boolean()], (i, value) => (m) => ['setTo', [i, value], (value ? M.or : M.minus)(m, one(i))]),
    step([edit, A.range(end)], ([name, op], run) => (m) => [`${name}Range`, run, op(m, M.normalise([run]))]),
    step([A.range(end), fc.boolean()], (run, value) => (m) => [
      'setRangeTo',
      [...run, value],
      (value ? M.or : M.minus)(m, M.normalise([run])),
    ]),
    step([A.range(end)], (run) => (m) => ['slice', run, M.shift(M.and(m, M.normalise([run])), -run[0])]),
    step([A.point(end), fc.boolean()], (distance, up) => (m) => {
      const by = up ? Math.min(distance, M.END - M.length(m)) : -distance
      return ['shift', [by], M.shift(m, by)]
    }),
    step([A.range(end), fc.oneof(fc.nat(70), A.point(end)), fc.boolean()], ([at, to], size, isEven) => (m) => {
      const removed = to - at
      const inserted = isEven ? removed : Math.min(size, M.END - Math.max(M.length(m), to) + removed)
      return ['splice', [at, removed, inserted], M.splice(m, at, removed, inserted)]
    }),
    step([fc.nat(), A.point(end), fc.boolean(), fc.boolean()], (some, any, isWithin, isTake) => (m) => {
      const n = isWithin ? some % (M.size(m) + 1) : any
      return isTake ? ['take', [n], M.take(m, n)] : ['drop', [n], M.minus(m, M.take(m, n))]
    }),
    step([algebra, A.runs(end)], ([name, op], other) => (m) => [name, [setOf(other)], op(m, other)]),
    step([algebra, fc.nat()], ([name, op], n) => (m, history) => {
      const earlier = history[n % history.length]
      return [name, [earlier.bits], op(m, earlier.model)]
    }),
    step([fc.nat()], (n) => (_, history) => {
      const earlier = history[n % history.length]
      return ['applyPatch', [B.diff(history.at(-1)!.bits, earlier.bits)], earlier.model]
    }),
  )
}

test.each([
  ['within a few leaves', 4096],
  ['within three levels', 2 ** 20],
  ['over all indices', M.END],
])('sequences of operations %s follow the model', (_, end) => {
  fc.assert(
    fc.property(A.runs(end), fc.array(stepsBelow(end), { minLength: 4, maxLength: 12 }), (start, steps) => {
      const history: Version[] = [{ bits: B.fromRanges(start), model: start }]
      const snapshots = [JSON.stringify(history[0].bits)]
      for (const step of steps) {
        const { bits, model } = history.at(-1)!
        const [name, args, expected] = step(model, history)
        const result = B[name](bits, ...args)

        expectSet(result, expected)
        expect(result === bits).toBe(String(expected) === String(model))
        expect(history.map((version) => JSON.stringify(version.bits))).toEqual(snapshots)

        const json = JSON.stringify(result)
        expect(JSON.stringify(B[name](...args)(bits))).toBe(json)
        for (const copy of copiesOf([bits, ...args])) {
          const again = B[name](...copy)
          expect(JSON.stringify(again)).toBe(json)
          expect(again === copy[0]).toBe(result === bits)
        }
        history.push({ bits: result, model: expected })
        snapshots.push(json)
      }
    }),
  )
})

test('every pair of node forms combines and compares as the model does, at every level', () => {
  for (const span of [2 ** 10, 2 ** 15, 2 ** 30, 2 ** 35, 2 ** 50]) {
    const forms: M.Runs[] = [
      [],
      one(0),
      one(span - 1),
      [[0, span]],
      [[1, span]],
      [[0, span - 1]],
      [[0, 2]],
      [[1, 3]],
      [[0, span / 2]],
      [[span / 2, span]],
      M.ofIndices([0, span - 1]),
    ]
    for (const base of [0, 3 * span]) {
      for (const [a, b] of forms.flatMap((a) => forms.map((b) => [M.shift(a, base), M.shift(b, base)]))) {
        const [x, y] = [setOf(a), setOf(b)]
        for (const [name, op] of Object.entries(ALGEBRA)) {
          expectSet(B[name](x, y), op(a, b))
          expect(B[name](x, y) === x).toBe(String(op(a, b)) === String(a))
        }
        expect(B.intersectionCardinality(x, y)).toBe(M.size(M.and(a, b)))
        expect(B.isSubset(x, y)).toBe(M.minus(a, b).length === 0)
      }
    }
  }
})
