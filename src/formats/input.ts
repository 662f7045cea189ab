// Recognising typed arrays and lists of numbers, from any realm.
import { grown, viewOf } from '../bits/memory.js'
import { checkMemory, checkNumberAt, isIterable } from '../calls/arguments.js'
import { kindOf, mustBe } from '../calls/errors.js'
import { BYTES, READ_IN_PARTS, checkLimit } from '../calls/limits.js'
import { isPlainObject } from '../calls/options.js'
import { inMachineOrder } from './byte-order.js'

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

function memoryOf(name: string, view: ArrayBufferView, unit: Unit): Uint8Array {
  if (!unit.arrayKinds.includes(kindOf(view))) throw new TypeError(mustBe(name, 'the input', unit.allowed, view))
  checkMemory(name, view)
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
}

function withinLimit(name: string, bytes: Uint8Array): Uint8Array {
  checkLimit(name, BYTES, bytes.length, READ_IN_PARTS)
  return bytes
}

function hintForJson(input: unknown): string {
  if (!isPlainObject(input) || typeof (input as Record<number, unknown>)[0] !== 'number') return ''
  return (
    '; this looks like a typed array that went through JSON.stringify, and Object.values gives its numbers back; ' +
    'BitSetFromBase64 survives JSON, as does BytesFromBase64.pipe(codec) for other bytes'
  )
}

/**
 * Lays out a typed array, an array or another iterable of units as little-endian bytes. The result may be a view of
 * the caller's memory, so it must be neither changed nor kept.
 */
export function readUnits(name: string, input: unknown, unit: Unit): Uint8Array {
  if (ArrayBuffer.isView(input)) return inMachineOrder(withinLimit(name, memoryOf(name, input, unit)), unit.size)
  if (!isIterable(input)) throw new TypeError(mustBe(name, 'the input', unit.allowed, input) + hintForJson(input))
  const expected = Array.isArray(input) ? input.length * unit.size : 0
  checkLimit(name, BYTES, expected, READ_IN_PARTS)

  let bytes = new Uint8Array(expected)
  let view = viewOf(bytes)
  let count = 0
  for (const element of input) {
    checkLimit(name, BYTES, (count + 1) * unit.size, READ_IN_PARTS)
    if (count * unit.size === bytes.length) {
      bytes = grown(bytes, bytes.length + unit.size)
      view = viewOf(bytes)
    }
    unit.write(name, view, count++, element)
  }
  return bytes.subarray(0, count * unit.size)
}

/**
 * Bytes in any of their usual forms. Numbers may be signed, as in Java, or unsigned: -128 to 255.
 * A view's offset and length are honoured, and Node's `Buffer` is a `Uint8Array`. What `JSON.stringify` makes of a
 * `Buffer` is read too.
 *
 * @example
 * const javaBytes: B.BytesInput = [-1]
 * assert.deepEqual(B.fromBytes(javaBytes), B.fromBytes(Uint8Array.of(255)))
 *
 * @category Types
 */
export type BytesInput =
  | Uint8Array
  | Int8Array
  | Uint8ClampedArray
  | DataView
  | ArrayBufferLike
  | Iterable<number>
  | {
      /** What marks a `Buffer` in JSON. */
      readonly type: 'Buffer'
      /** Its bytes. */
      readonly data: readonly number[]
    }

const BYTE: Unit = {
  size: 1,
  allowed: 'a Uint8Array, Int8Array, DataView, ArrayBuffer or array of bytes',
  arrayKinds: ['Uint8Array', 'Int8Array', 'Uint8ClampedArray', 'DataView'],
  write: (name, view, position, element) => view.setUint8(position, checkNumberAt(name, position, element, -128, 255)),
}

const DECODE_TEXT =
  '; if this is hex or base64 text, decode it first, as in BytesFromHex.pipe(codec) or BytesFromBase64.pipe(codec)'

function isBuffer(input: unknown): input is ArrayBufferLike {
  return kindOf(input) === 'ArrayBuffer' || kindOf(input) === 'SharedArrayBuffer'
}

/** A loop of its own makes this several times faster than `readUnits`. */
function readByteArray(name: string, array: readonly unknown[]): Uint8Array {
  checkLimit(name, BYTES, array.length, READ_IN_PARTS)
  const bytes = new Uint8Array(array.length)
  for (let position = 0; position < bytes.length; position++) {
    const byte = array[position]
    const isByte = typeof byte === 'number' && (byte | 0) === byte && byte >= -128 && byte <= 255
    bytes[position] = isByte ? byte : checkNumberAt(name, position, byte, -128, 255)
  }
  return bytes
}

/** As `readBytes`, but memory that is only viewed may have any size. */
export function viewBytes(name: string, input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input)) {
    // An array without a first byte may have lost its memory, whatever its length says. `memoryOf` checks that.
    return input instanceof Uint8Array && input[0] !== undefined ? input : memoryOf(name, input, BYTE)
  }
  if (Array.isArray(input)) return readByteArray(name, input)
  if (isBuffer(input)) return new Uint8Array(checkMemory(name, input))
  if (typeof input === 'string') throw new TypeError(mustBe(name, 'the input', BYTE.allowed, input) + DECODE_TEXT)
  // What `JSON.stringify` makes of a `Buffer`.
  const { type, data } = (input ?? {}) as { type?: unknown; data?: unknown }
  return type === 'Buffer' && Array.isArray(data) ? readByteArray(name, data) : readUnits(name, input, BYTE)
}

/** The result may be the caller's memory, so it must be neither changed nor kept. */
export function readBytes(name: string, input: unknown): Uint8Array {
  return withinLimit(name, viewBytes(name, input))
}
