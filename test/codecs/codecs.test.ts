import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import * as A from '../support/arbitraries.js'
import { expectError, expectSet, setOf, throughJson } from '../support/checks.js'
import { shareOfRuns } from '../support/seed.js'

const dense = A.runs(5000)
const CODECS = [
  ['BitSetFromBytes', dense, structuredClone],
  ['BitSetFromLongs', dense, structuredClone],
  ['BitSetFromRoaring', A.listableRuns(2 ** 32), structuredClone],
  ['BitSetFromRoaring64', A.listableRuns(), structuredClone],
  ['BitSetFromByteArray', dense, throughJson],
  ['BitSetFromLongStrings', dense, throughJson],
  ['BitSetFromBase64', dense, throughJson],
  ['BitSetFromIndices', A.listableRuns(), throughJson],
  ['BitSetFromRanges', A.runs(), throughJson],
  ['BitSetFromString', A.runs(), throughJson],
  ['bitSet', A.runs(), throughJson],
] as const

const report = (codec: t.Decoder<unknown, unknown>, input: unknown) =>
  PathReporter.report(codec.decode(input)).join('\n')

function hostileValues(): unknown[] {
  const revoked = Proxy.revocable([], {})
  revoked.revoke()
  const throwing = (thrown: unknown) =>
    new Proxy([1], {
      get: () => {
        throw thrown
      },
      has: () => {
        throw thrown
      },
    })
  return [
    revoked.proxy,
    throwing(null),
    throwing(revoked.proxy),
    1n,
    [1n, Symbol()],
    Symbol(),
    Object.create(null),
    new Set([1]),
    [1].values(),
  ]
}

describe.each(CODECS)('%s', (name, models, transport) => {
  const codec = C[name] as t.Type<B.BitSet, unknown>

  test('decodes what it encoded, nested in another codec', () => {
    const outer = t.type({ rows: t.array(codec) })
    fc.assert(
      fc.property(models, (model) => {
        const decoded = outer.decode(transport(outer.encode({ rows: [setOf(model)] })))
        expectSet(decoded['right'].rows[0], model)
        expect(outer.is(decoded['right'])).toBe(true)
      }),
      shareOfRuns(0.25),
    )
  })

  test('refuses hostile values with a path, and never throws', () => {
    for (const value of hostileValues()) {
      expect(report(t.type({ rows: t.array(codec) }), { rows: [value] })).toMatch(/^Invalid BitSet\w* at rows\.0: \w/)
      expect(codec.is(value)).toBe(false)
    }
  })

  test('gives a valid set or a message for anything', () => {
    fc.assert(
      fc.property(fc.anything({ withBigInt: true, withTypedArray: true, withSparseArray: true }), (value) => {
        const result = codec.decode(value)
        expect(E.isRight(result) ? B.isBitSet(result.right) : result.left[0].message!.startsWith('Invalid')).toBe(true)
      }),
    )
  })
})

test('the JSON forms are those of the model', () => {
  fc.assert(fc.property(A.runs(), (model) => void expect(C.BitSetFromRanges.encode(setOf(model))).toStrictEqual(model)))
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 50 }), (raw) => {
      const bytes = Buffer.from([...raw, 1])
      const bits = B.fromBytes(bytes)
      expect(C.BitSetFromByteArray.encode(bits)).toEqual([...new Int8Array(bytes)])
      expect(C.BitSetFromBase64.encode(bits)).toBe(bytes.toString('base64'))
      for (const text of [bytes.toString('base64url'), bytes.toString('base64').replace(/.{7}/g, '$&\r\n')]) {
        expect(C.BitSetFromBase64.decode(text)).toEqual(E.right(bits))
      }
    }),
  )
})

test('a message has the path, the position and the cause', () => {
  const outer = t.type({ user: t.type({ seen: C.BitSetFromByteArray }) })
  expect(report(outer, { user: { seen: [1, 300] } })).toBe(
    'Invalid BitSetFromByteArray at user.seen: element 1 must be an integer from -128 to 255, but got 300',
  )
  expect(report(C.BitSetFromString, '1\nid')).toBe(
    'Invalid BitSetFromString: at line 2, column 1, expected an index, but got "id"',
  )
  expect(report(C.BitSetFromLongs, JSON.parse('[9007199254740993]'))).toMatch(/element 0 .* lost bits/)
})

test('BytesFromBase64 goes before any byte codec, and gives bytes of its own', () => {
  const bits = B.of(0, 65)
  for (const codec of [
    C.BitSetFromRoaring,
    C.BitSetFromRoaring64,
    C.bitSetFromBytes({ byteOrder: 'big', wordBytes: 8 }),
  ]) {
    const piped = C.BytesFromBase64.pipe(codec)
    expect(piped.encode(bits)).toBe(Buffer.from(codec.encode(bits)).toString('base64'))
    expect(piped.decode(piped.encode(bits))).toEqual(E.right(bits))
    expect(report(codec, piped.encode(bits))).toContain('BytesFromBase64.pipe')
  }
  expect(report(C.BitSetFromByteArray, 'AQ==')).toContain('base64')
  expect(report(C.BitSetFromIndices, 'AQ==')).not.toContain('base64')
  const bytes = C.BytesFromBase64.decode('AQI=')['right']
  expect([bytes, bytes.buffer.byteLength]).toStrictEqual([Uint8Array.of(1, 2), 2])
  expect([bytes, Buffer.of(1), [1], Int8Array.of(1)].map(C.BytesFromBase64.is)).toEqual([true, true, false, false])
  expect(C.BytesFromBase64.encode(Uint8Array.of(9, 1, 2, 9).subarray(1, 3))).toBe('AQI=')
  expect(report(t.type({ rows: C.BytesFromBase64 }), { rows: 5 })).toMatch(
    /^Invalid BytesFromBase64 at rows: the input must be/,
  )
})

test('a path leaves out the branch numbers of unions and intersections, and keeps positions', () => {
  const nullable = t.union([t.null, C.BitSetFromString])
  const rows = t.type({ rows: nullable })
  for (const [codec, input, path] of [
    [nullable, 'x', ''],
    [rows, { rows: 'x' }, ' at rows'],
    [rows, {}, ' at rows'],
    [t.exact(t.intersection([t.partial({ id: t.number }), rows])), { rows: 'x' }, ' at rows'],
    [t.type({ all: t.array(t.readonly(nullable)) }), { all: [null, 'x'] }, ' at all.1'],
    [
      t.record(
        t.string,
        t.recursion('R', () => nullable),
      ),
      { 0: 'x' },
      ' at 0',
    ],
    [
      t.union([t.type({ kind: t.literal('a') }), t.type({ kind: t.literal('b'), rows: nullable })]),
      { kind: 'b', rows: 'x' },
      ' at rows',
    ],
  ] as const) {
    expect(report(codec, input)).toContain(`Invalid BitSetFromString${path}: `)
  }
})

test('a Buffer that went through JSON is still bytes', () => {
  const bits = B.of(1, 100)
  for (const codec of [C.BitSetFromBytes, C.BitSetFromRoaring, C.BitSetFromRoaring64]) {
    expect(codec.decode(throughJson(Buffer.from(codec.encode(bits))))).toEqual(E.right(bits))
    expect(codec.decode(codec.encode(bits).buffer)).toEqual(E.right(bits))
    expect(E.isLeft(codec.decode({ type: 'Other', data: [...codec.encode(bits)] }))).toBe(true)
  }
})

test('bitSetFromBytes enforces its length, checks its options at once, and does not keep them', () => {
  const options = { bitOrder: 'msb', byteOrder: 'big', byteLength: 2 } as const
  const codec = C.bitSetFromBytes(options)
  Object.assign(options, { byteLength: 9 })
  expect([...codec.encode(B.of(0))]).toEqual([0, 128])
  expect(codec.decode([0, 128])).toEqual(E.right(B.of(0)))
  for (const input of [[128], [0, 0, 128]]) expect(report(codec, input)).toContain('exactly 2 bytes')
  expectError(() => codec.encode(B.of(16)), RangeError, 'byteLength')
  expectError(() => C.bitSetFromBytes({ order: 'big' } as never), TypeError, 'bitSetFromBytes: an option must be')
})

test('bitIndex takes exactly the indices', () => {
  expect([-0, B.MAX_INDEX].map((index) => C.bitIndex.decode(index))).toEqual([E.right(0), E.right(B.MAX_INDEX)])
  expect(C.bitIndex.is(7)).toBe(true)
  for (const value of [-1, 1.5, NaN, '3', 3n, B.MAX_INDEX + 1]) {
    expect(report(t.type({ id: C.bitIndex }), { id: value })).toMatch(/^Invalid BitIndex at id: the index must be/)
    expect(C.bitIndex.is(value)).toBe(false)
  }
})

describe('is takes only what a codec writes and reads back', () => {
  test.each<[string, t.Type<B.BitSet, unknown>, number, number]>([
    ['within', C.bitSetFromString({ within: [1, 13] }), 1, 13],
    ['an empty within', C.bitSetFromString({ within: [5, 5] }), 5, 5],
    ['bitLength', C.bitSetFromBytes({ bitLength: 10, wordBytes: 4 }), 0, 10],
    ['no bits', C.bitSetFromBytes({ bitLength: 0 }), 0, 0],
    ['byteLength', C.bitSetFromBytes({ byteLength: 2, byteOrder: 'big' }), 0, 16],
    ['Roaring', C.BitSetFromRoaring, 0, 2 ** 32],
    ['Roaring in base64', C.BytesFromBase64.pipe(C.bitSetFromRoaring({ maxNodes: 99 })), 0, 2 ** 32],
  ])('with %s', (_, codec, from, to) => {
    fc.assert(
      fc.property(
        fc.subarray([0, 1, from, Math.max(0, to - 1), to, to + 1, B.MAX_INDEX], { maxLength: 3 }),
        (indices) => {
          const bits = B.fromIterable(indices)
          const fits = indices.every((index) => index >= from && index < to)
          expect([codec.is(bits), C.history(codec).is([B.empty, bits])]).toEqual([fits, fits])
          if (fits) expect(codec.decode(codec.encode(bits))).toEqual(E.right(bits))
          else expect(() => codec.encode(bits)).toThrow(RangeError)
        },
      ),
    )
    expect([null, [1], { ...B.empty, level: 3 }].filter(codec.is)).toEqual([])
  })

  test('encode names a member that is outside within', () => {
    const Pages = C.bitSetFromString({ within: [1, 13] })
    expectError(() => Pages.encode(B.of(2, 13)), RangeError, 'each member must be within [1, 13), but got 13')
    expectError(() => Pages.encode(null as never), TypeError, 'must be a BitSet')
  })

  test('so a union writes with the first member that can', () => {
    const Either = t.union([C.BitSetFromRoaring, C.BitSetFromRoaring64])
    for (const [bits, bytes] of [
      [B.of(7), B.toRoaring(B.of(7))],
      [B.of(2 ** 40), B.toRoaring64(B.of(2 ** 40))],
    ] as const) {
      expect([Either.encode(bits), Either.decode(bytes)]).toEqual([bytes, E.right(bits)])
    }
  })
})
