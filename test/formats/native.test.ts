// Base64 and hex give the same results and errors with and without the engine's help. test/engines runs the
// methods of ES2026, which Node 20 lacks.
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'

function withoutBuffer<A>(action: () => A, stub?: unknown): A {
  const { Buffer } = globalThis
  globalThis.Buffer = stub as never
  try {
    return action()
  } finally {
    globalThis.Buffer = Buffer
  }
}

function refuse() {
  throw new TypeError('not supported by this polyfill')
}

const base64 = (text: string) => {
  const result = C.BytesFromBase64.decode(text)
  return result['left']?.[0].message ?? String(result['right'])
}

function hex(text: string) {
  try {
    return B.toRangeString(B.fromHex(text))
  } catch (error) {
    return String(error)
  }
}

test('writing is the same', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), (bytes) => {
      const write = () => [C.BytesFromBase64.encode(bytes), B.toHex(B.fromBytes(bytes))]
      const expected = [
        Buffer.from(bytes).toString('base64'),
        BigInt(`0x0${Buffer.from(bytes).reverse().toString('hex')}`).toString(16),
      ]
      expect([write(), withoutBuffer(write)]).toEqual([expected, expected])
    }),
  )
})

test.each([
  ['an empty object', {}],
  ['one with only isBuffer', { isBuffer: () => false }],
  ['a function', function () {}],
  ['a class of bytes', class extends Uint8Array {}],
  ['one whose from makes plain bytes', { from: (memory: ArrayBuffer) => new Uint8Array(memory) }],
  ['one with only isEncoding', { isEncoding: () => true }],
  ['a polyfill that refuses the bytes', { isEncoding: () => true, from: refuse }],
])('a global Buffer that is %s is not used', (_, stub) => {
  const use = () => [B.toHex(B.of(1, 3)), C.BitSetFromBase64.encode(B.of(1, 3)), hex('0a'), base64('Cg==')]
  expect(withoutBuffer(use, stub)).toEqual(['a', 'Cg==', '1,3', '10'])
})

test.each([
  ['base64', base64, 'AAAQgw+/-_= \n*\u0141'],
  ['hex pairs', (text) => JSON.stringify(C.BytesFromHex.decode(text)), '0019afAF :xg\u0130\u0161'],
  ['hex', hex, '0019afAF_ xg\u0130\u0161'],
])('reading %s is the same', (_, read, characters) => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...characters), maxLength: 8 }), (text) => {
      expect(read(text)).toBe(withoutBuffer(() => read(text)))
    }),
    { numRuns: 3000 },
  )
})
