// Which texts are read as base64.
import { fromBase64any } from '@exodus/bytes/base64.js'
import { mustBe } from '../calls/errors.js'
import { BYTES, READ_IN_PARTS, checkLimit } from '../calls/limits.js'
import { decodedBy, syntaxError, unexpected, withoutAny } from '../formats/characters.js'

const MALFORMED =
  'the base64 text is cut short, has padding out of place, or mixes the standard and URL-safe alphabets; give one whole text'
const LOST_PLUS = 'this space may be a "+" that a URL or a form has lost; escape it as %2B, or remove the spaces'

function byteLengthOf(digits: string): number {
  const padding = digits.endsWith('==') ? 2 : digits.endsWith('=') ? 1 : 0
  return Math.floor((3 * (digits.length - padding)) / 4)
}

/** Whether there are several lines, and the only spaces before the padding are one indentation that they all have. */
function isIndentedBlock(text: string): boolean {
  const [, digits] = /^\ufeff?([^=]*=?)/.exec(text)!
  const indentation = /^[^\S\r\n]*(?=\S)/m.exec(digits)?.[0] ?? ''
  let lines = 0
  for (const [line] of digits.matchAll(/.+/g)) {
    if (indentation.startsWith(line)) continue
    if (!line.startsWith(indentation) || line.includes(' ', indentation.length)) return false
    lines++
  }
  return lines > 1
}

/** Whether a "+" for some of the spaces would make base64. Digits come in fours, so no more than four need trying. */
function mayHaveLostPluses(text: string): boolean {
  for (let lost = 0, mended = text; lost < 4 && mended.includes(' '); lost++) {
    mended = mended.replace(' ', '+')
    if (decodedBy(fromBase64any, withoutAny(mended, /\s+/g))) return true
  }
  return false
}

export function fromBase64(name: string, text: unknown): Uint8Array {
  if (typeof text !== 'string') throw new TypeError(mustBe(name, 'the input', 'a base64 string', text))
  const plain = byteLengthOf(text) <= BYTES.most && decodedBy(fromBase64any, text)
  if (plain) return plain

  const stray = text.search(/[^\w+/=\s-]/)
  if (stray >= 0) throw unexpected(name, text, stray, 'a base64 digit')
  const digits = withoutAny(text, /\s+/g)
  checkLimit(name, BYTES, byteLengthOf(digits), READ_IN_PARTS)
  if (text.includes(' ') && !isIndentedBlock(text) && mayHaveLostPluses(text)) {
    throw syntaxError(name, text, text.indexOf(' '), LOST_PLUS)
  }
  const bytes = decodedBy(fromBase64any, digits)
  if (bytes) return bytes
  throw new SyntaxError(`${name}: ${MALFORMED}`)
}
