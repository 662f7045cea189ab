// Bytes as pairs of hex digits, first byte first.
import { hex } from '@scure/base'
import { TEXT, USE_COMPACT_FORM, checkLimit } from '../calls/limits.js'
import { checkText, decodedBy, syntaxError, unexpected, withoutAny } from './characters.js'

const OFFSETS = 'this looks like a dump with offsets; give the bytes alone, as od -An -v -tx1 prints them'

export function toHexPairs(name: string, bytes: Uint8Array): string {
  checkLimit(name, TEXT, 2 * bytes.length, USE_COMPACT_FORM)
  return hex.encode(bytes)
}

/** Whether the first group has a colon and a space after it, or is longer than the second, and more follows. */
function opensWithOffset(dump: string): boolean {
  if (/^[\da-f]+:[ \t]/i.test(dump)) return true
  const groups = /^([\da-f]+)\s+([\da-f]+)[\s:-]+[\da-f]/i.exec(dump)
  return groups !== null && groups[1].length > groups[2].length
}

/** With words of four bytes or more, od's offsets are the shorter groups. It ends with one on a line of its own. */
const isDumpOfWords = (dump: string): boolean =>
  /^[\da-f]{6,7} +[\da-f]{8}/i.test(dump) && /[\r\n][ \t]*[\da-f]{6,7}$/i.test(dump)

export function fromHexPairs(name: string, input: unknown): Uint8Array {
  const text = checkText(name, input)
  const start = /^\s*(?:[0\\]x\s*)?/i.exec(text)?.[0].length ?? 0
  const dump = text.slice(start).trimEnd()
  const plain = decodedBy(hex, dump)
  if (plain) return plain
  if (opensWithOffset(dump) || isDumpOfWords(dump)) throw syntaxError(name, text, start, OFFSETS)

  let at = start
  // One match of millions of pairs could overflow the stack.
  for (const [pairs] of dump.matchAll(/(?:[\da-f]{2}[\s:-]*){1,4096}/giy)) at += pairs.length
  if (at === start + dump.length && !/[:-]$/.test(dump)) return hex.decode(withoutAny(dump, /[\s:-]+/g))
  throw /[\da-f]/i.test(text.charAt(at))
    ? unexpected(name, text, at + 1, 'the second hex digit of a byte')
    : unexpected(name, text, at, 'a hex digit')
}
