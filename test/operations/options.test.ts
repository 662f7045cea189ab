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

const STRICT = ['toBytes', 'toBooleans', 'toBinary', 'toHex', 'fromBytes', 'fromBinary']
const INPUTS: Record<string, unknown> = {
  ...Object.fromEntries(CALLS),
  ...{ fromIterable: [1], fromLongs: [1n], fromWords: [1], fromBooleans: [true], fromBigInt: 1n, fromHex: 'e' },
  ...{ unionAll: [bits], intersectionAll: [bits], ranges: bits },
}
const CALLBACKS = Object.keys(B).filter((name) => /^(from|to)[A-Z]|All$|^ranges$/.test(name) && !STRICT.includes(name))

describe.each(CALLBACKS)('%s', (name) => {
  const input = name.startsWith('to') ? bits : INPUTS[name]
  const call = (...extra: unknown[]) => (name === 'ranges' ? [...B[name](input, ...extra)] : B[name](input, ...extra))
  const context = { issues: [], addIssue() {} }
  const surplus = [
    null,
    true,
    'hex',
    [1, 13],
    [],
    bits,
    context,
    { byteOrder: 'big' },
    { reversed: true },
    new Map(),
    () => {},
  ]

  test('ignores what a callback is given, and a second argument that says nothing', () => {
    for (const extra of [
      [0],
      [7],
      [undefined],
      [{}],
      [new (class Options {})()],
      ...surplus.map((second) => [second, undefined]),
    ])
      expect(call(...extra)).toEqual(call())
  })

  test('refuses any other second argument', () => {
    const message = RegExp(`^${name}: cannot take .* as a second argument; .* wrap it in an arrow function$`)
    for (const second of surplus) expectError(() => call(second), TypeError, message)
  })
})

test.each<[string, unknown[], string]>([
  [
    'fromRanges',
    [[[1, 3]], { inclusive: true }],
    'the option "inclusive" as a second argument; give an object with maxNodes',
  ],
  [
    'fromString',
    ['1', [1, 13]],
    'an array of length 2 as a second argument; give an object with maxNodes or openStart or within',
  ],
  ['unionAll', [[bits], bits], 'a BitSet as a second argument; put all the sets in one array'],
])('%s says what it got, and what to write', (name, args, message) =>
  expectError(() => B[name](...args), TypeError, message),
)

test.each(CALLS)('%s checks its options', (name, input, option) => {
  expectError(() => B[name](input, { [option]: -1 }), RangeError, `${name}: ${option} must be`)
  expectError(() => B[name](input, { [option]: -1 }, 'third'), RangeError, `${name}: ${option} must be`)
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
      if (low! > high!) {
        for (const name of ['values', 'ranges', 'toArray'])
          for (const options of [up, down])
            expectError(() => B[name](set, options), RangeError, 'against the direction')
        return
      }
      expect([[...B.ranges(set, up)], [...B.ranges(set, down)]]).toEqual([runs, runs.toReversed()])
      if (M.size(runs) > 10_000) return
      expect(String(B.toArray(set, up))).toBe(String(M.indices(runs)))
      expect(String(B.toArray(set, down))).toBe(String(M.indices(runs).reverse()))
      expect(String([...B.values(set, down)])).toBe(String(B.toArray(set, down)))
    }),
  )
})

test('equal bounds give nothing, in either direction', () => {
  for (const name of ['values', 'ranges', 'toArray'])
    for (const reverse of [false, true]) expect([...B[name](bits, { from: 2, to: 2, reverse })]).toEqual([])
})

test('the limit of toArray is on its result', () => {
  expect(B.toArray(B.full, { from: M.MAX, to: M.MAX - 2, reverse: true })).toEqual([M.MAX, M.MAX - 1])
  expectError(() => B.toArray(B.full, { to: 2 ** 26 + 1 }), RangeError, '2^26')
})
