// Bytes as pairs of hex digits, first byte first.
import { TEXT, USE_COMPACT_FORM, checkLimit } from '../calls/limits.js'
import { checkText, isSpace, tabulate, unexpected } from './characters.js'
import { decodeNatively, encodeNatively } from './native.js'

export const NOT_A_DIGIT = 16

export function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30
  const lowerCase = code | 0x20
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : NOT_A_DIGIT
}

export function toHexPairs(name: string, bytes: Uint8Array): string {
  checkLimit(name, TEXT, 2 * bytes.length, USE_COMPACT_FORM)
  return (
    encodeNatively(bytes, 'hex') ??
    tabulate(2 * bytes.length, (at) => '0123456789abcdef'.charCodeAt((bytes[at >>> 1] >>> (at & 1 ? 0 : 4)) & 15))
  )
}

/** The bytes for nothing but pairs of digits, if the engine can decode them. */
export function fromPlainPairs(pairs: string): Uint8Array<ArrayBuffer> | undefined {
  return decodeNatively(pairs.toLowerCase(), 'hex', pairs.length >>> 1)
}

export function fromHexPairs(name: string, input: unknown): Uint8Array<ArrayBuffer> {
  const text = checkText(name, input)
  const start = /^\s*(?:[0\\]x\s*)?/i.exec(text)?.[0].length ?? 0
  const end = text.trimEnd().length
  return fromPlainPairs(text.slice(start, end)) ?? readPairs(name, text, start, end)
}

function readPairs(name: string, text: string, start: number, end: number): Uint8Array<ArrayBuffer> {
  function digitAt(at: number, allowed: string): number {
    const value = digitValue(text.charCodeAt(at))
    if (value === NOT_A_DIGIT) throw unexpected(name, text, at, allowed)
    return value
  }
  const bytes = new Uint8Array(Math.max(0, end - start) >>> 1)
  let size = 0
  for (let at = start; at < end; at += 2) {
    if (size > 0) while (at < end && (text[at] === ':' || text[at] === '-' || isSpace(text[at]))) at++
    bytes[size++] = (digitAt(at, 'a hex digit') << 4) | digitAt(at + 1, 'the second hex digit of a byte')
  }
  return bytes.slice(0, size)
}
