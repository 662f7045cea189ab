// Each set is asked about hundreds of indices, because a slip in one digit or at one level shows at very few.
import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { formsOf } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

/** The value of each base-32 digit of an index. Each is also the span of a word or of a level. */
const UNITS = Array.from({ length: 11 }, (_, digit) => 32 ** digit)

/** The indices that differ from `member` in one digit, by 1 either way or by `step`. */
const neighbours = (member: number, step: number) =>
  UNITS.flatMap((unit) => {
    const digit = Math.floor(member / unit) % 32
    return [1, 31, step].map((by) => member + (((digit + by) % 32) - digit) * unit)
  })

function indicesFor(model: M.Runs, picks: number[]): number[] {
  const members = [0, M.size(model) - 1, ...picks].flatMap((n) => M.select(model, n % M.size(model)) ?? [])
  const all = [
    ...M.indices(model, 64),
    ...members.flatMap((member, n) => [member, ...neighbours(member, 2 + (picks[n % picks.length] % 29))]),
    ...[...model.flat(), ...UNITS, M.END].flatMap((edge) => [edge - 1, edge]),
  ]
  return [...new Set(all)].filter((index) => index >= 0 && index < M.END)
}

const between = (model: M.Runs, from: number, to: number): M.Runs =>
  model.filter(([a, b]) => a < to && b > from && from < to).map(([a, b]) => [Math.max(a, from), Math.min(b, to)])
const rank = (model: M.Runs, at: number) => M.size(between(model, 0, at))
const widthAt = (at: number) => Math.min(1 + (at % 53), M.END - at)
const field = (model: M.Runs, at: number) => M.toBigInt(M.shift(between(model, at, at + widthAt(at)), -at))
const first = <T>(items: Iterator<T>) => items.next().value
const found = O.toUndefined

/** The library's answer, and the model's. `gaps` is the model's complement. */
type Query = [(bits: B.BitSet, at: number) => unknown, (model: M.Runs, at: number, gaps: M.Runs) => unknown]

const QUERIES: Record<string, Query> = {
  has: [(bits, at) => B.has(bits, at), M.has],
  'has in a pipe': [(bits, at) => B.has(at)(bits), M.has],
  "a view's has": [(bits, at) => B.asReadonlySet(bits).has(at), M.has],
  'intersects a lone index': [(bits, at) => B.intersects(bits, B.of(at)), M.has],
  nextSetBit: [(bits, at) => found(B.nextSetBit(bits, at)), M.next],
  previousSetBit: [(bits, at) => found(B.previousSetBit(bits, at)), M.previous],
  nextClearBit: [(bits, at) => found(B.nextClearBit(bits, at)), (_, at, gaps) => M.next(gaps, at)],
  previousClearBit: [(bits, at) => found(B.previousClearBit(bits, at)), (_, at, gaps) => M.previous(gaps, at)],
  nextClearRun: [
    (bits, at) => found(B.nextClearRun(bits, at, 3)),
    (_, at, gaps) => between(gaps, at, M.END).find(([from, to]) => to - from >= 3)?.[0],
  ],
  rank: [(bits, at) => B.rank(bits, at), rank],
  select: [(bits, at) => found(B.select(bits, at)), M.select],
  'select of a rank': [(bits, at) => found(B.select(bits, B.rank(bits, at))), M.next],
  countRange: [
    (bits, at) => B.countRange(bits, Math.floor(at / 2), at),
    (model, at) => M.size(between(model, Math.floor(at / 2), at)),
  ],
  getUint: [(bits, at) => B.getUint(bits, at, widthAt(at)), (model, at) => Number(field(model, at))],
  getInt: [
    (bits, at) => B.getInt(bits, at, widthAt(at)),
    (model, at) => Number(BigInt.asIntN(widthAt(at), field(model, at))),
  ],
  values: [(bits, from) => first(B.values(bits, { from })), M.next],
  'values in reverse': [(bits, from) => first(B.values(bits, { from, reverse: true })), M.previous],
  ranges: [(bits, from) => first(B.ranges(bits, { from })), (model, at) => between(model, at, M.END)[0]],
  toArray: [
    (bits, from) => B.toArray(bits, { from, to: from + widthAt(from) }),
    (model, at) => M.indices(between(model, at, at + widthAt(at))),
  ],
}

test.each([...UNITS.slice(2), M.END])('every query follows the model, in sets below %d', (end) => {
  const picks = fc.array(fc.maxSafeNat(), { minLength: 3, maxLength: 3 })
  const models = fc.oneof(
    A.runs(end),
    // The first index past a root has the same digits within it as 0.
    A.runs(end).map((model) => M.or(model, M.ofIndices([0, end - 1]))),
  )
  fc.assert(
    fc.property(models, picks, A.form, (model, chosen, form) => {
      const [bits, gaps] = [formsOf(model)[form], M.not(model)]
      const outside = [B.previousSetBit(-1), B.previousClearBit(-1), B.nextSetBit(M.END), B.nextClearBit(M.END)]
      for (const search of outside) expect(search(bits)).toEqual(O.none)
      for (const at of indicesFor(model, chosen)) {
        for (const [name, [ask, expected]] of Object.entries(QUERIES)) {
          const [ours, theirs] = [ask(bits, at), expected(model, at, gaps)]
          // `expect` is too slow to call a million times.
          if (ours !== theirs && `${ours}` !== `${theirs}`) expect([name, at, ours]).toEqual([name, at, theirs])
        }
      }
    }),
    shareOfRuns(0.1),
  )
})
