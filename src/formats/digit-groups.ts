// Which groups of digits, with white space between them, may be joined into one numeral.
import { syntaxError, withoutAny } from './characters.js'

const NOT_ONE_NUMERAL =
  'white space may only part a numeral into groups of 4, 8 or 16 digits; read a dump of bytes with the codec ' +
  'BytesFromHex, split words that are not padded with zeros and read each, or remove the white space from one numeral'
const SHORT_BYTE = 'this group may be a byte without its leading zeros; pad each to eight digits, or join fields with _'

/** Joining any other groups would misread a dump of bytes, or words without their leading zeros. */
export function checkHexGroups(text: string, start: number): void {
  let first: number | undefined
  let size: number | undefined
  for (const { 0: group, index } of text.slice(start).matchAll(/[^\s_]\S*/g)) {
    const digits = withoutAny(group, /_+/g).length
    if (first === undefined) first = digits
    else if (digits !== (size ??= digits) || ![4, 8, 16].includes(size) || first > size) {
      throw syntaxError('fromHex', text, start + index, NOT_ONE_NUMERAL)
    }
  }
}

/** Fields of any width are usual in binary, so this refuses only uneven groups that show no sign of being fields. */
export function checkBinaryGroups(text: string, start: number, isHighEndFirst: boolean): void {
  const groups = text.slice(start)
  if (/_|\d{9}|\b0\d/.test(groups)) return
  let longest = 0
  for (const [group] of groups.matchAll(/\d+/g)) longest = Math.max(longest, group.length)
  const [first, end] = [groups.search(/\d/), groups.trimEnd().length]
  for (const { 0: group, index } of groups.matchAll(/\d+/g)) {
    const isAtHighEnd = isHighEndFirst ? index === first : index + group.length === end
    if (group.length < longest && !isAtHighEnd) throw syntaxError('fromBinary', text, start + index, SHORT_BYTE)
  }
}
