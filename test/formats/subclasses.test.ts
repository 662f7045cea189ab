// Subclasses of views that replace their iterator, `some`, `toHex` or `toBase64`.
import { runInNewContext } from 'node:vm'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { expectError } from '../support/checks.js'

const transfer = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] })
const LOST = /the input cannot be read, as its buffer was detached/

describe.each([
  ['this realm', (name: string) => globalThis[name]],
  ['another realm', runInNewContext],
])('a subclass from %s', (_, builtIn) => {
  test('of Uint8Array with its own toHex and toBase64 is written as its bytes', () => {
    class Bytes extends builtIn('Uint8Array') {
      toHex = () => '0xFB'
      toBase64 = () => '-w'
    }
    const bytes = Bytes.of(0xfb)
    expect([C.BytesFromHex.encode(bytes), C.BytesFromBase64.encode(bytes)]).toEqual(['fb', '+w=='])
  })

  function someByLoop(holds) {
    for (let n = 0; n < this.length; n++) if (holds(this[n])) return true
    return false
  }

  test.each([
    ['a some that is a plain loop', { some: someByLoop }],
    ['a some that is no function', { some: 1 }],
    ['no iterator', { [Symbol.iterator]: undefined }],
  ])('of a typed array with %s is read, and refused once its memory is gone', (_, members) => {
    for (const [read, kind, element, expected] of [
      [B.fromBytes, 'Int8Array', 5, B.of(0, 2)],
      [B.fromWords, 'Uint32Array', 5, B.of(0, 2)],
      [B.fromLongs, 'BigInt64Array', 5n, B.of(0, 2)],
      ...('some' in members ? [[B.fromIterable, 'Uint32Array', 5, B.of(5)]] : []),
    ]) {
      class List extends builtIn(kind) {}
      Object.assign(List.prototype, members)
      for (const lose of [transfer, ({ buffer }) => buffer.resize(0)]) {
        const list = new List(new ArrayBuffer(8, { maxByteLength: 8 }), 0, 1).fill(element)
        expect(read(list)).toEqual(expected)
        lose(list)
        expectError(() => read(list), TypeError, LOST)
      }
    }
  })
})
