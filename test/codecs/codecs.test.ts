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

test.each([
  ['AQ*=', 'column 3, expected a base64 digit'],
  ['AQé', 'column 3'],
  ['A', 'cut short'],
  ['AQ=', 'cut short'],
  ['AR', 'column 2, the last base64 digit has bits that belong to no byte'],
  ['AQ==AQ==', 'column 5, expected nothing after the padding'],
  ['AQ===', 'column 5'],
  ['AQID=', 'column 5'],
  ['AAA ', 'column 4, this space may be a "+" that a URL or a form has lost'],
  ['AAA \r\n', 'column 4, this space may be a "+"'],
  ['    AA AAAQ=', 'column 1, this space may be a "+"'],
  [' AAA', 'column 1, this space may be a "+"'],
  ['A  AAQ==', 'column 2, this space may be a "+"'],
])('the base64 %j is refused', (text, message) => expect(report(C.BitSetFromBase64, text)).toContain(message))

test.each([
  ' CAc=',
  'CAc= ',
  'CA c=\n',
  '\n    CAc=\n',
  '    CA\n    c=',
  '\tCAc=',
  'CAc=    ',
  '    CAc=',
  '        CAc=\r\n',
])('the base64 %j reads', (text) => expect(C.BitSetFromBase64.decode(text)).toEqual(E.right(B.of(3, 8, 9, 10))))

test('spaces around whole base64 are indentation', () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.nat(9), fc.nat(9), (bytes, before, after) => {
      const text = ' '.repeat(before) + Buffer.from(bytes).toString('base64') + ' '.repeat(after)
      expect(C.BytesFromBase64.decode(text)).toEqual(E.right(bytes))
    }),
  )
})

test('base64 that went unescaped through a query string is right or refused, unless it looks indented', () => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0x3e, 0xfb, 0xef, 0xbe))),
      fc.boolean(),
      (bytes, isPadded) => {
        const text = Buffer.from(bytes)
          .toString('base64')
          .replace(isPadded ? '' : /=/g, '')
        const arrived = new URLSearchParams(`rows=${text}`).get('rows')
        fc.pre(arrived === text || !/^ *(\S{4})* *$/.test(arrived))
        if (text.includes('+')) expect(report(C.BitSetFromBase64, arrived)).toContain('may be a "+"')
        else expect(C.BitSetFromBase64.decode(arrived)).toEqual(E.right(B.fromBytes(bytes)))
      },
    ),
  )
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

test('spaces in URL-safe base64 cannot be plus signs', () => {
  for (const [text, byte] of [
    ['    AAA-', 62],
    ['AAA_    ', 63],
  ] as const) {
    expect(C.BitSetFromBase64.decode(text)).toEqual(E.right(B.fromBytes([0, 0, byte])))
  }
})
