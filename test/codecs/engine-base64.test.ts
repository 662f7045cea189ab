// Base64 in an engine with a decoder of its own, which @scure/base looks for when it loads.
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'

const { fromBase64 } = Uint8Array as never
const { toBase64 } = Uint8Array.prototype as never

afterEach(() => {
  Object.assign(Uint8Array, { fromBase64 })
  Object.assign(Uint8Array.prototype, { toBase64 })
})

async function decodeWith(standIn: (text: string) => Uint8Array) {
  Object.assign(Uint8Array, { fromBase64: standIn })
  Object.assign(Uint8Array.prototype, { toBase64: () => '' })
  jest.resetModules()
  return (await import('persistent-bitset/codecs')).BytesFromBase64.decode
}

test('text that has lost a digit is refused, although the decoder takes too much padding', async () => {
  // Like that of Bun 1.2.17, it drops a digit that is left over before "==".
  const lenient = jest.fn((text: string) => Uint8Array.from(Buffer.from(text, 'base64')))
  const decode = await decodeWith(lenient)
  expect([...lenient('QIDBA==')]).toEqual([64, 128, 193])
  expect(decode('AQIDBA==')).toEqual(E.right(Uint8Array.of(1, 2, 3, 4)))
  expect(lenient).toHaveBeenCalledTimes(2)

  const padded = fc.uint8Array({ minLength: 1 }).filter((bytes) => bytes.length % 3 > 0)
  fc.assert(
    fc.property(padded, fc.nat(), fc.constantFrom('', '\n'), (bytes, place, end) => {
      const text = Buffer.from(bytes).toString('base64')
      const lost = place % text.indexOf('=')
      expect(decode(text.slice(0, lost) + text.slice(lost + 1) + end)['left'][0].message).toContain('is cut short')
    }),
  )
  for (const text of ['AQID=', 'AQID==', '=']) expect(decode(text)['left'][0].message).toContain('padding out of place')
})

test("where the result cannot be allocated, sound text gets the engine's error, and other text its own", async () => {
  const decode = await decodeWith(() => {
    throw new RangeError('Array buffer allocation failed')
  })
  for (const text of ['AQID', 'AQ==', 'AQI=', 'Aw', 'AA8', 'AAA_', 'AQID\nBA==\n'])
    expect(decode(text)['left'][0].message).toBe('Invalid BytesFromBase64: Array buffer allocation failed')
  for (const text of ['AR==', 'AQJ']) expect(decode(text)['left'][0].message).toContain('has spare bits')
})
