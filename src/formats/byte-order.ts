// The orders of bits and bytes. An image is little-endian, and a typed array has the order of the machine.
import { viewOf } from '../bits/memory.js'
import { Word, mirrorBytes } from '../bits/word.js'

/** Reverses each group of `size` bytes, in place. The length is a multiple of `size`. */
export function reverseEach<A extends Uint8Array>(bytes: A, size: number): A {
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low]
      bytes[low] = bytes[high]
      bytes[high] = byte
    }
  }
  return bytes
}

/** Reverses the bits of each byte, in place. */
export function mirrorEach(bytes: Uint8Array): void {
  const view = viewOf(bytes)
  let at = 0
  for (; at + Word.BYTES <= bytes.length; at += Word.BYTES)
    view.setInt32(at, mirrorBytes(view.getInt32(at, true)), true)
  for (; at < bytes.length; at++) bytes[at] = mirrorBytes(bytes[at])
}

function detectLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1
}

const IS_LITTLE_ENDIAN = /* @__PURE__ */ detectLittleEndian()

/** Turns an image into the memory of a typed array whose elements have `size` bytes, or back. It may return its input. */
export function inMachineOrder(bytes: Uint8Array, size: number): Uint8Array {
  return IS_LITTLE_ENDIAN ? bytes : reverseEach(bytes.slice(), size)
}
