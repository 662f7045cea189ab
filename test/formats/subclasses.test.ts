// Subclasses of views that add or replace an iterator, `some`, `toHex` or `toBase64`.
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
  function iterableDataView(bytes: Iterable<number>, elements: unknown[] = []) {
    class View extends builtIn('DataView') {
      *[Symbol.iterator]() {
        yield* elements
      }
    }
    return new View(Uint8Array.from(bytes).buffer)
  }

  test('of DataView with an iterator gives its bytes to a reader of bytes', () => {
    const view = iterableDataView([5], [3, 200])
    expect([B.fromBytes(view), C.BitSetFromBytes.decode(view).right]).toEqual([B.of(0, 2), B.of(0, 2)])
    expect(C.BytesFromHex.encode(view)).toBe('05')
    expect(B.fromBytes(iterableDataView([]))).toEqual(B.empty)
    expect(B.fromRoaring(iterableDataView(B.toRoaring(B.of(7))))).toEqual(B.of(7))
  })

  test.each([
    ['fromIterable', B.fromIterable, [3, 200], B.of(3, 200)],
    ['BitSetFromIndices', (view) => C.BitSetFromIndices.decode(view).right, [200, 3], B.of(3, 200)],
    ['fromBooleans', B.fromBooleans, [false, true], B.of(1)],
    ['fromRanges', B.fromRanges, [[3, 5]], B.of(3, 4)],
    ['unionAll', B.unionAll, [B.of(1), B.of(9)], B.of(1, 9)],
    ['intersectionAll', B.intersectionAll, [B.of(1, 9), B.of(9)], B.of(9)],
  ])('of DataView with an iterator gives its elements to %s', (_, read, elements, expected) => {
    expect(read(iterableDataView([5], elements))).toEqual(expected)
  })

  test('of DataView with an iterator is refused once it is transferred', () => {
    const view = iterableDataView([5])
    transfer(view)
    for (const read of [B.fromBytes, B.fromIterable]) expectError(() => read(view), TypeError, LOST)
  })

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
