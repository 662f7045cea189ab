// `atob` and `btoa` are not in every runtime, refuse the URL-safe alphabet, and give no position for an error.
import { mustBe } from '../calls/errors.js'
import { BYTES, READ_IN_PARTS, checkLimit } from '../calls/limits.js'
import { isSpace, syntaxError, tabulate, unexpected } from './characters.js'

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
const PADDING = 0x3d
const DIGIT_BITS = 6
const NOT_A_DIGIT = -1

/** The value of each ASCII character, in the standard alphabet or the URL-safe one. */
const VALUES = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code).replace('-', '+').replace('_', '/')),
)

function valueAt(text: string, at: number): number {
  const code = text.charCodeAt(at)
  return code < VALUES.length ? VALUES[code] : NOT_A_DIGIT
}

export function toBase64(bytes: Uint8Array): string {
  return tabulate(4 * Math.ceil(bytes.length / 3), (position) => {
    const at = (3 * position) >>> 2
    if (at >= bytes.length) return PADDING
    const pair = (bytes[at] << 8) | (at + 1 < bytes.length ? bytes[at + 1] : 0)
    return ALPHABET.charCodeAt((pair >>> (16 - DIGIT_BITS - ((DIGIT_BITS * position) & 7))) & 63)
  })
}

/** Checks the text, and counts its digits. */
function countDigits(name: string, text: string): number {
  let digits = 0
  let padding = 0
  for (let at = 0; at < text.length; at++) {
    if (padding === 0 && valueAt(text, at) !== NOT_A_DIGIT) digits++
    else if (text.charCodeAt(at) === PADDING && digits % 4 >= 2 && (digits % 4) + padding < 4) padding++
    else if (!isSpace(text[at]))
      throw unexpected(name, text, at, padding === 0 ? 'a base64 digit' : 'nothing after the padding')
  }
  if (digits % 4 === 1 || (padding > 0 && (digits + padding) % 4 !== 0)) {
    throw syntaxError(name, text, text.length, 'the base64 text is cut short')
  }
  return digits
}

export function fromBase64(name: string, text: unknown): Uint8Array {
  if (typeof text !== 'string') throw new TypeError(mustBe(name, 'the input', 'a base64 string', text))
  const byteLength = Math.floor((countDigits(name, text) * DIGIT_BITS) / 8)
  checkLimit(name, BYTES, byteLength, READ_IN_PARTS)
  const bytes = new Uint8Array(byteLength)
  let pending = 0
  let pendingBits = 0
  let at = 0
  for (let written = 0; written < byteLength; at++) {
    const value = valueAt(text, at)
    if (value === NOT_A_DIGIT) continue
    pending = (pending << DIGIT_BITS) | value
    pendingBits += DIGIT_BITS
    if (pendingBits >= 8) bytes[written++] = pending >>> (pendingBits -= 8)
  }
  if ((pending & ((1 << pendingBits) - 1)) !== 0) {
    throw syntaxError(
      name,
      text,
      at - 1,
      'the last base64 digit has bits that belong to no byte, so the text is cut short',
    )
  }
  return bytes
}
