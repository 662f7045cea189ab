// Base64. The engine's own is used for text in the standard form. The loops here serve the other forms, engines
// that have none, and errors.
import { mustBe } from '../calls/errors.js'
import { BYTES, READ_IN_PARTS, checkLimit } from '../calls/limits.js'
import { isLineBreak, isSpace, syntaxError, tabulate, unexpected } from './characters.js'
import { decodeNatively, encodeNatively } from './native.js'

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
const PADDING = 0x3d
const SPACE = 0x20
const PLUS = 62
const DIGIT_BITS = 6
const NOT_A_DIGIT = -1

/** The value of each ASCII character, in the standard alphabet or the URL-safe one. */
const VALUES = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code).replace('-', '+').replace('_', '/')),
)

function valueAt(text: string, at: number, spaceValue: number): number {
  const code = text.charCodeAt(at)
  if (code === SPACE) return spaceValue
  return code < VALUES.length ? VALUES[code] : NOT_A_DIGIT
}

export function toBase64(bytes: Uint8Array): string {
  return encodeNatively(bytes, 'base64') ?? spellOut(bytes)
}

function spellOut(bytes: Uint8Array): string {
  return tabulate(4 * Math.ceil(bytes.length / 3), (position) => {
    const at = (3 * position) >>> 2
    if (at >= bytes.length) return PADDING
    const pair = (bytes[at] << 8) | (at + 1 < bytes.length ? bytes[at + 1] : 0)
    return ALPHABET.charCodeAt((pair >>> (16 - DIGIT_BITS - ((DIGIT_BITS * position) & 7))) & 63)
  })
}

/** Checks the text, and counts its digits. */
function countDigits(name: string, text: string, spaceValue: number): number {
  let digits = 0
  let padding = 0
  for (let at = 0; at < text.length; at++) {
    const isDigit = valueAt(text, at, spaceValue) !== NOT_A_DIGIT
    if (isDigit && padding === 0) digits++
    else if (text.charCodeAt(at) === PADDING && digits % 4 >= 2 && (digits % 4) + padding < 4) padding++
    else if (isDigit || !isSpace(text[at]))
      throw unexpected(name, text, at, padding === 0 ? 'a base64 digit' : 'nothing after the padding')
  }
  if (digits % 4 === 1 || (padding > 0 && (digits + padding) % 4 !== 0)) {
    throw syntaxError(name, text, text.length, 'the base64 text is cut short')
  }
  return digits
}

export function fromBase64(name: string, text: unknown): Uint8Array<ArrayBuffer> {
  if (typeof text !== 'string') throw new TypeError(mustBe(name, 'the input', 'a base64 string', text))
  const standardLength = 3 * (text.length / 4) - (text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0)
  const mayBeStandard = text.length % 4 === 0 && standardLength <= BYTES.most
  const bytes = mayBeStandard ? decodeNatively(text, 'base64', standardLength) : undefined
  if (bytes) return bytes
  if (mayHaveLostPluses(text)) {
    const cause = 'this space may be a "+" that a URL or a form has lost; escape it as %2B, or remove the spaces'
    throw syntaxError(name, text, text.indexOf(' '), cause)
  }
  return readDigits(name, text)
}

/** Whether the text is one line with spaces in it, and would be base64 with a "+" for each. */
function mayHaveLostPluses(text: string): boolean {
  let end = text.length
  while (end > 0 && isLineBreak(text[end - 1])) end--
  const line = text.slice(0, end)
  // Text in the URL-safe alphabet never had a plus sign.
  if (!line.includes(' ') || /[\r\n_-]/.test(line)) return false
  // Spaces around whole groups of four are indentation.
  const inner = line.trim()
  if (inner.length % 4 === 0 && !inner.includes(' ')) return false
  try {
    readDigits('', line, PLUS)
    return true
  } catch {
    return false
  }
}

/** @param spaceValue The digit that a space stands for. */
function readDigits(name: string, text: string, spaceValue = NOT_A_DIGIT): Uint8Array<ArrayBuffer> {
  const byteLength = Math.floor((countDigits(name, text, spaceValue) * DIGIT_BITS) / 8)
  checkLimit(name, BYTES, byteLength, READ_IN_PARTS)
  const bytes = new Uint8Array(byteLength)
  let pending = 0
  let pendingBits = 0
  let at = 0
  for (let written = 0; written < byteLength; at++) {
    const value = valueAt(text, at, spaceValue)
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
