// Which texts are read as base64.
import { type BytesCoder, base64, base64url } from '@scure/base'
import { mustBe } from '../calls/errors.js'
import { BYTES, READ_IN_PARTS, checkLimit } from '../calls/limits.js'
import { decodedBy, isOneLine, syntaxError, unexpected, withoutAny } from '../formats/characters.js'

const MALFORMED = 'is cut short, has padding out of place, or mixes the standard and URL-safe alphabets'
const SPARE_BITS = 'has spare bits set in its last digit, so it was cut short or changed'
const LOST_PLUS = 'this space may be a "+" that a URL or a form has lost; escape it as %2B'
const PEM_LINE = 'this line of PEM is not data; give only the lines between BEGIN and END'
const PSQL_MARK = 'this "+" looks like the mark that psql puts at a line break; run psql with -At'

/** Postgres wraps base64 at 76 digits. psql indents each line, though the first may have been trimmed since. */
const PSQL_LINE = /^\s*[\w+/]{76}\+(?=\r?\n (?! ))/

/** Before "==" a digit has four bits that belong to no byte, and before "=" it has two. */
const WITH_SPARE_BITS = /[^AQgw]==$|[^AEIMQUYcgkosw048=]=$/

const isUrlSafe = (text: string): boolean => text.includes('-') || text.includes('_')

const coderFor = (digits: string): BytesCoder => (isUrlSafe(digits) ? base64url : base64)

function byteLengthOf(digits: string): number {
  const padding = digits.endsWith('==') ? 2 : digits.endsWith('=') ? 1 : 0
  return Math.floor((3 * (digits.length - padding)) / 4)
}

const padded = (digits: string): string =>
  digits.endsWith('=') ? digits : digits.padEnd(4 * Math.ceil(digits.length / 4), '=')

function decoded(digits: string): Uint8Array | undefined {
  const whole = padded(digits)
  // An older JavaScriptCore takes too much padding, and would read text that has lost a digit as other bytes.
  return whole.length % 4 === 0 ? decodedBy(coderFor(digits), whole) : undefined
}

/** Where a space may be a lost "+", or -1. `digits` is the text without its white space. */
function lostPlusIn(text: string, digits: string): number {
  // A CHAR(n) column pads the empty text with spaces.
  if (digits === '') return -1
  const between = text.search(/[\w+/-][^\S\r\n ]* [^\S\r\n]*[\w+/-]/)
  if (between >= 0) return text.indexOf(' ', between)
  // One "+" before whole fours makes no base64, but two do, without padding.
  const hasRoom = digits.length % 4 !== 0 || (/^\ufeff? {2}/.test(text) && isOneLine(text))
  return hasRoom && !isUrlSafe(digits) ? text.indexOf(' ') : -1
}

export function fromBase64(name: string, text: unknown): Uint8Array {
  if (typeof text !== 'string') throw new TypeError(mustBe(name, 'the input', 'a base64 string', text))
  const plain = byteLengthOf(text) <= BYTES.most && decoded(text)
  if (plain) return plain

  const pemLine = text.search(/-----(?:BEGIN|END) /)
  if (pemLine >= 0) throw syntaxError(name, text, pemLine, PEM_LINE)
  const psqlLine = PSQL_LINE.exec(text)
  if (psqlLine) throw syntaxError(name, text, psqlLine[0].length - 1, PSQL_MARK)
  const stray = text.search(/[^\w+/=\s-]/)
  if (stray >= 0) throw unexpected(name, text, stray, 'a base64 digit')
  const digits = withoutAny(text, /\s+/g)
  checkLimit(name, BYTES, byteLengthOf(digits), READ_IN_PARTS)
  const space = lostPlusIn(text, digits)
  if (space >= 0) throw syntaxError(name, text, space, LOST_PLUS)
  const bytes = decoded(digits)
  if (bytes) return bytes

  const whole = padded(digits)
  const refusal = (fault: string): Error => new SyntaxError(`${name}: the base64 text ${fault}; give one whole text`)
  if (whole.length % 4 !== 0 || !/^(?:[a-z\d+/]*|[\w-]*)={0,2}$/i.test(whole)) throw refusal(MALFORMED)
  if (WITH_SPARE_BITS.test(whole.slice(-3))) throw refusal(SPARE_BITS)
  // The text is sound, so the engine failed for a reason of its own, such as a lack of memory. Let it say which.
  return coderFor(digits).decode(whole)
}
