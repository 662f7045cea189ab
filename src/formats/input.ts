// Recognising typed arrays and lists of numbers, from any realm.
import { checkIterable, checkNumberAt } from '../calls/arguments.js'
import { kindOf, mustBe } from '../calls/errors.js'
import { BYTES, READ_IN_PARTS, checkLimit } from '../calls/limits.js'

/** How a dense format's units are laid out in memory, and in lists. */
export interface Unit {
  readonly size: number
  /** What an error message says the input may be. */
  readonly allowed: string
  /** The typed arrays whose elements are these units. Any other would be misread, so it is refused. */
  readonly arrayKinds: readonly string[]
  /** Checks an element, and writes it little-endian. */
  readonly write: (name: string, view: DataView, position: number, element: unknown) => void
}

/** Lays out a typed array, an array or another iterable of units as little-endian bytes. */
export function readUnits(name: string, input: unknown, unit: Unit): Uint8Array {
  if (ArrayBuffer.isView(input) && !unit.arrayKinds.includes(kindOf(input))) {
    throw new TypeError(mustBe(name, 'the input', unit.allowed, input))
  }
  const elements = checkIterable(name, input, unit.allowed)
  const expected = Array.isArray(input) ? input.length * unit.size : ArrayBuffer.isView(input) ? input.byteLength : 0
  checkLimit(name, BYTES, expected, READ_IN_PARTS)

  let bytes = new Uint8Array(expected)
  let view = new DataView(bytes.buffer)
  let count = 0
  for (const element of elements) {
    if (count * unit.size === bytes.length) {
      checkLimit(name, BYTES, bytes.length + unit.size, READ_IN_PARTS)
      const larger = new Uint8Array(Math.min(2 * bytes.length + unit.size, BYTES.most))
      larger.set(bytes)
      bytes = larger
      view = new DataView(bytes.buffer)
    }
    unit.write(name, view, count++, element)
  }
  return bytes.subarray(0, count * unit.size)
}

/**
 * Bytes in any of their usual forms. Numbers may be signed, as in Java, or unsigned: -128 to 255.
 * A view's offset and length are honoured, and Node's `Buffer` is a `Uint8Array`.
 *
 * @example
 * const javaBytes: B.BytesInput = [-1]
 * assert.deepEqual(B.fromBytes(javaBytes), B.fromBytes(Uint8Array.of(255)))
 *
 * @category Types
 */
export type BytesInput = Uint8Array | Int8Array | Uint8ClampedArray | DataView | ArrayBufferLike | Iterable<number>

const BYTE: Unit = {
  size: 1,
  allowed: 'a Uint8Array, Int8Array, DataView, ArrayBuffer or array of bytes',
  arrayKinds: ['Uint8Array', 'Int8Array', 'Uint8ClampedArray', 'DataView'],
  write: (name, view, position, element) => view.setUint8(position, checkNumberAt(name, position, element, -128, 255)),
}

export function isBuffer(input: unknown): input is ArrayBufferLike {
  return kindOf(input) === 'ArrayBuffer' || kindOf(input) === 'SharedArrayBuffer'
}

/** The result may be a view of the caller's memory, so it must be neither changed nor kept. */
export function readBytes(name: string, input: unknown): Uint8Array {
  const source = isBuffer(input) ? new DataView(input) : input
  if (!ArrayBuffer.isView(source) || !BYTE.arrayKinds.includes(kindOf(source))) return readUnits(name, source, BYTE)
  checkLimit(name, BYTES, source.byteLength, READ_IN_PARTS)
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
}
