// Bytes as pairs of hex digits, first byte first.
import { hex } from '@scure/base'
import { TEXT, USE_COMPACT_FORM, checkLimit } from '../calls/limits.js'
import { checkText, decodedBy, unexpected, withoutAny } from './characters.js'

export function toHexPairs(name: string, bytes: Uint8Array): string {
  checkLimit(name, TEXT, 2 * bytes.length, USE_COMPACT_FORM)
  return hex.encode(bytes)
}

export function fromHexPairs(name: string, input: unknown): Uint8Array {
  const text = checkText(name, input)
  const start = /^\s*(?:[0\\]x\s*)?/i.exec(text)?.[0].length ?? 0
  const dump = text.slice(start).trimEnd()
  const plain = decodedBy(hex, dump)
  if (plain) return plain

  let at = start
  // One match of millions of pairs could overflow the stack.
  for (const [pairs] of dump.matchAll(/(?:[\da-f]{2}[\s:-]*){1,4096}/giy)) at += pairs.length
  if (at === start + dump.length && !/[:-]$/.test(dump)) return hex.decode(withoutAny(dump, /[\s:-]+/g))
  throw /[\da-f]/i.test(text.charAt(at))
    ? unexpected(name, text, at + 1, 'the second hex digit of a byte')
    : unexpected(name, text, at, 'a hex digit')
}
