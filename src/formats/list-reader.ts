// Reads lists of indices and inclusive ranges, as programs print them and as people type them.
import { describe } from '../calls/errors.js'
import { END } from '../trie/geometry.js'
import { isLineBreak, isSpace, positionIn, syntaxError, unexpected } from './characters.js'

const ZERO = 0x30

function isDash(character: string): boolean {
  return character === '-' || (character >= '\u2010' && character <= '\u2015')
}

function isSeparator(character: string): boolean {
  return character === ',' || character === ';' || character === '\u3001' || isSpace(character)
}

/** A dash never joins two lines: there it is a bullet, or the line was cut. */
function isBlank(character: string): boolean {
  return isSpace(character) && !isLineBreak(character)
}

/** The no-break and thin spaces with which many locales group digits. */
function isGroupingSpace(character: string): boolean {
  return character === '\u00a0' || character === '\u2009' || character === '\u202f'
}

/** Calls `visit` with each item as a half-open range. */
export function readItems(name: string, text: string, visit: (from: number, to: number) => void): void {
  let at = 0
  skip(isSpace)
  const closer = peek() === '{' ? '}' : peek() === '[' ? ']' : ''
  at += closer.length
  skip(isSeparator)
  while (peek() !== closer) {
    if (peek() === '') throw expected(`a closing ${closer}`)
    readItem()
    if (peek() !== closer && peek() !== '' && !skip(isSeparator)) {
      throw expected('a comma, a semicolon or a space')
    }
  }
  at += closer.length
  skip(isSeparator)
  if (peek() !== '') throw expected(`nothing after the closing ${closer}`)

  function readItem(): void {
    const isQuoted = peek() === '"'
    if (isQuoted) {
      at++
      skip(isBlank)
      if (skipQuote()) return
    }
    const start = at
    const first = readIndex()
    const last = readDash() ? readIndex() : first
    if (last < first) throw error(start, `the range ${first}-${last} runs backward; write ${last}-${first}`)
    // A quoted cell holds one item, so "1,234" is not taken for two.
    if (isQuoted) skip(isBlank)
    if (isQuoted && !skipQuote()) throw expected('a closing quote')
    visit(first, last + 1)
  }

  function skipQuote(): boolean {
    const isQuote = peek() === '"'
    if (isQuote) at++
    return isQuote
  }

  /** Moves past the dash of a range, if one follows. */
  function readDash(): boolean {
    if (peek() === ',') return false
    const start = at
    const spaceBefore = skip(isBlank)
    if (!isDash(peek())) {
      at = start
      return false
    }
    const dash = at++
    if (!skip(isBlank) && spaceBefore && digitAt(at) >= 0) {
      throw error(
        dash,
        'this dash could be a minus sign; indices are not negative, and a range is written 3-5 or 3 - 5',
      )
    }
    return true
  }

  function readIndex(): number {
    const start = at
    let value = 0
    for (let digit = digitAt(start); digit >= 0; digit = digitAt(++at)) value = 10 * value + digit
    const digits = at - start
    if (digits === 0) {
      if (!isDash(peek()) && peek() !== '\u2212') throw expected('an index')
      throw error(start, 'a minus sign or a dash stands where an index should; indices are not negative')
    }
    if (peek() === '.') skipZeroFraction(start, value)
    else if (digits <= 3 && isGroupingSpace(peek()) && digitsFrom(at + 1) === 3) {
      throw error(at, 'this no-break or thin space may group the digits of one number; remove it, or use a comma')
    }
    if (digits > 1 && digitAt(start) === 0) {
      throw error(
        start,
        `${numberAt(start)} has a leading zero, so it may be part of a number such as 1,000; write 1000`,
      )
    }
    if (value >= END) {
      const cause = `an index must be from 0 to ${END - 1}, but got ${numberAt(start)}`
      throw new RangeError(`${name}: at ${positionIn(text, start)}, ${cause}`)
    }
    return value
  }

  /** Moves past the ".0" that spreadsheets and data frames put after the whole number at `start`. */
  function skipZeroFraction(start: number, whole: number): void {
    const digits = digitsFrom(at + 1)
    if (digits === 0) return
    const end = at + 1 + digits
    for (let offset = at + 1; offset < end; offset++) {
      if (digitAt(offset) === 0) continue
      throw error(start, `${numberAt(start)} has a decimal point; an index is a whole number, without separators`)
    }
    if (digits === 3 && whole > 0 && whole < 1000) {
      throw error(
        start,
        `${numberAt(start)} is ambiguous, as a decimal point may group digits; write ${whole} or ${whole}000`,
      )
    }
    // In "1,234.00" only the last item would have a fraction.
    if (at - start === 3 && /(?:^|[^\d.])\d{1,3}[, ]$/.test(text.slice(Math.max(0, start - 5), start))) {
      throw error(start, `${numberAt(start)} may be part of a number such as 1,234.00; write 1234 or 1, 234`)
    }
    at = end
  }

  /** The next character, or the empty string at the end. */
  function peek(): string {
    return at < text.length ? text[at] : ''
  }

  /** The value of the digit there, or -1. */
  function digitAt(offset: number): number {
    const digit = offset < text.length ? text.charCodeAt(offset) - ZERO : -1
    return digit >= 0 && digit <= 9 ? digit : -1
  }

  function digitsFrom(offset: number): number {
    let digits = 0
    while (digitAt(offset + digits) >= 0) digits++
    return digits
  }

  /** Tells whether there was anything to skip. */
  function skip(test: (character: string) => boolean): boolean {
    const start = at
    while (at < text.length && test(text[at])) at++
    return at > start
  }

  function numberAt(start: number): string {
    return describe(text.slice(start, start + 50).split(/[^\d.]/)[0])
  }

  function error(offset: number, cause: string): SyntaxError {
    return syntaxError(name, text, offset, cause)
  }

  function expected(allowed: string): SyntaxError {
    return unexpected(name, text, at, allowed)
  }
}
