// The options of functions that are also used as callbacks.
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { expectError, formsOf } from '../support/checks.js'
import * as M from '../support/model.js'

const bits = B.of(1, 2, 3)
const CALLS: [name: string, input: unknown, option: string][] = [
  ['fromRoaring', B.toRoaring(bits), 'maxNodes'],
  ['fromRoaring64', B.toRoaring64(bits), 'maxNodes'],
  ['fromRanges', [[1, 4]], 'maxNodes'],
  ['fromString', '1-3', 'maxNodes'],
  ['toArray', bits, 'from'],
  ['ranges', bits, 'to'],
]

test.each([...CALLS, ['fromHex', 'e', 'bitOrder']])('%s ignores what a callback is given', (name, input, option) => {
  const call = (...extra: unknown[]) => (name === 'ranges' ? [...B[name](input, ...extra)] : B[name](input, ...extra))
  const contexts = [{ issues: [], addIssue() {} }, new (class Context {})(), new Map(), Uint8Array.of(1)]
  for (const extra of [0, null, 'key', [input], {}, ...contexts, { [option]: undefined }, { [`${option}s`]: 0 }]) {
    expect(call(extra, [input])).toEqual(call())
  }
})

test.each(CALLS)('%s checks its options', (name, input, option) => {
  expectError(() => B[name](input, { [option]: -1 }), RangeError, `${name}: ${option} must be`)
  expectError(() => B[name](input, { [option]: '1' }), TypeError, `${name}: ${option} must be`)
  expectError(() => B[name](input, { [option]: 1, other: 1 }), TypeError, `${name}: an option must be`)
})

test.each<[string, unknown]>([
  ...['values', 'toBytes', 'toBooleans', 'toBinary', 'toHex'].map((name): [string, unknown] => [name, bits]),
  ['fromBytes', [1]],
  ['fromBinary', '1'],
  ['readRoaring', B.toRoaring(bits)],
  ['readRoaring64', B.toRoaring64(bits)],
])('%s is no callback, and refuses a misspelt option alone', (name, input) => {
  expectError(() => [input].map(B[name]), TypeError, `${name}: the options must be an object`)
  expectError(() => B[name](input, { widht: 8 }), TypeError, `${name}: an option must be`)
})

const getters = (options: object) =>
  Object.fromEntries(Object.entries(options).map(([key, value]) => [key, { get: () => value }]))

test.each<[string, (options: object) => object]>([
  ['the fields of an instance', (options) => Object.assign(new (class Options {})(), options)],
  ['the getters of a class', (options) => Object.create(Object.defineProperties(class {}.prototype, getters(options)))],
  ['inherited defaults', (options) => Object.create(options)],
  ['an object without a prototype', (options) => Object.assign(Object.create(null), options)],
])('options are applied from %s', (_, given) => {
  const page = given({ from: 2, to: 3 })
  expect([[...B.values(bits, page)], B.toArray(bits, page), [...B.ranges(bits, page)]]).toEqual([[2], [2], [[2, 3]]])
  expect(B.fromString('2-', given({ within: [0, 4] }))).toEqual(B.of(2, 3))
  for (const [name, input] of CALLS.slice(0, 4))
    expectError(() => B[name](input, given({ maxNodes: 0 })), RangeError, 'maxNodes')
  expectError(() => Reflect.apply(B.fromHex, null, ['e', given({ bitOrder: 'msb' })]), TypeError, 'another order')
})

test.each(CALLS.slice(0, 4))('%s holds to maxNodes', (name, input) => {
  expect(B[name](input, { maxNodes: 1 })).toEqual(bits)
  expectError(() => B[name](input, { maxNodes: 0 }), RangeError, `or ${name} with a higher maxNodes`)
})

test('ranges and toArray give the members that values does, in its direction', () => {
  const bound = fc.option(A.point(), { nil: undefined })
  fc.assert(
    fc.property(fc.oneof(A.runs(), A.denseRuns), bound, bound, A.form, (model, low, high, form) => {
      const set = formsOf(model)[form]
      const runs = M.and(model, M.normalise([[low ?? 0, high ?? M.END]]))
      const below = (index?: number) => (index === undefined ? index : index - 1)
      const up = { from: low, to: high }
      const down = { from: below(high), to: below(low), reverse: true }
      expect([[...B.ranges(set, up)], [...B.ranges(set, down)]]).toEqual([runs, runs.toReversed()])
      if (M.size(runs) > 10_000) return
      expect(String(B.toArray(set, up))).toBe(String(M.indices(runs)))
      expect(String(B.toArray(set, down))).toBe(String(M.indices(runs).reverse()))
      expect(String([...B.values(set, down)])).toBe(String(B.toArray(set, down)))
    }),
  )
})

test('the limit of toArray is on its result', () => {
  expect(B.toArray(B.full, { from: M.MAX, to: M.MAX - 2, reverse: true })).toEqual([M.MAX, M.MAX - 1])
  expectError(() => B.toArray(B.full, { to: 2 ** 26 + 1 }), RangeError, '2^26')
})
