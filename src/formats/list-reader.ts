// Reads lists of indices and inclusive ranges, as programs print them and as people type them.
import { describe } from '../calls/errors.js'
import { END } from '../trie/geometry.js'
import { DASH, isLineBreak, isSpace, positionIn, syntaxError, unexpected } from './characters.js'
import { WRITE_DIGITS } from './grouped-numbers.js'
import type { FromStringOptions } from './list-options.js'

const enum Code {
  ZERO = 0x30,
}

const NEGATIVE = 'a minus sign or a dash stands where an index should; indices are not negative'
const SEPARATOR = 'a comma, a semicolon or a space'
const CLOSING_QUOTE = 'a closing quote'
const EMPTY_CELL = 'this dash may stand for an empty cell; leave it out, or write a range without tabs, as in 3-5'
const CUT_RANGE = 'this range may end on the next line; write it on one line, or put a comma after an open end'
const MINUS = '\u2212'

const isDash = (character: string): boolean => character === '-' || (character >= '~' && DASH.test(character))

const isComma = (character: string): boolean => character === ',' || character === ';' || character === '\u3001'

const isSeparator = (character: string): boolean => character === ' ' || isComma(character) || isSpace(character)

/** A dash never joins two lines: there it is a bullet, or the line was cut. */
const isBlank = (character: string): boolean => isSpace(character) && !isLineBreak(character)

/** The no-break and thin spaces with which many locales group digits. */
const isGroupingSpace = (character: string): boolean =>
  character === '\u00a0' || character === '\u2009' || character === '\u202f'

/** What is unexpected after a number may have been meant to make a range, as in 20..23, or as part of the number. */
const hintBetween = (before: string, rest: string): string => {
  const isSigns = /\d *$/.test(before) && /^(?:\.\.+|[:\u2026]) *\d/.test(rest)
  const isWord = /\d +$/.test(before) && /^[a-z\xc0-\u052f]+ +\d/i.test(rest)
  if (isSigns || isWord) return '; a range is written with a dash, as in 20-23'
  return /\d$/.test(before) && rest !== '' ? `; ${WRITE_DIGITS}` : ''
}

/** Calls `visit` with each item as a half-open range. */
export const readItems = (
  name: string,
  text: string,
  visit: (from: number, to: number) => void,
  { within, openStart }: FromStringOptions,
): void => {
  const lowest = within?.[0] ?? 0
  const end = within?.[1] ?? END
  let at = 0
  let isQuoted = false
  skip(isSpace)
  const closer = peek() === '{' ? '}' : peek() === '[' ? ']' : ''
  at += closer.length
  skip(isSeparator)
  const firstItem = at
  while (peek() !== closer) {
    if (peek() === '') throw expected(`a closing ${closer}`)
    readItem()
    if (peek() !== closer && peek() !== '' && !skip(isSeparator)) throw expected(SEPARATOR)
  }
  at += closer.length
  skip(isSeparator)
  if (peek() !== '') throw expected(`nothing after the closing ${closer}`)

  function readItem(): void {
    const item = at
    isQuoted = peek() === '"'
    if (isQuoted) {
      at++
      skip(isBlank)
      if (skipQuote()) return
    }
    const start = at
    const isOpen = digitAt(at) < 0 && isDash(peek())
    const first = isOpen ? readOpenStart(item) : readIndex()
    const last = isOpen ? readIndex(checkRangeEnd) : readDash() ? readLast(first) : first
    if (last < first) {
      const advice = 'write the lower end first, and both in full and as digits alone, as in 1200-1250'
      throw error(start, `the range ${first}-${last} runs backward; ${advice}`)
    }
    // A quoted cell holds one item, so "1,234" is not taken for two.
    if (isQuoted) skip(isBlank)
    if (isQuoted && !skipQuote()) throw expected(CLOSING_QUOTE)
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
      throw error(dash, 'this dash could be a minus sign, and indices are not negative; write a range as 3-5 or 3 - 5')
    }
    if (spaceBefore && hasTab(start, dash) && (hasTab(dash, at) || isLineEnd())) throw error(dash, EMPTY_CELL)
    return true
  }

  /** Moves past the dash of "-3". After only white space it may be a minus sign, or the bullet of a list. */
  function readOpenStart(item: number): number {
    let before = item - 1
    while (before > 0 && isSpace(text[before])) before--
    if (peek() === MINUS || (item !== firstItem && !isComma(text[before]))) throw error(at, NEGATIVE)
    if (!openStart) throw error(at, `${NEGATIVE}, and a range needs its start unless the option openStart is given`)
    const dash = at++
    skip(isBlank)
    if (hasTab(dash, at)) throw error(dash, EMPTY_CELL)
    return lowest
  }

  /** The end of a range, which in "10-" is left out. */
  function readLast(first: number): number {
    const isLeftOut = digitAt(at) < 0 && (['', closer, '"'].includes(peek()) || isSeparator(peek()))
    if (!isLeftOut) return readIndex(checkRangeEnd)
    if (within === undefined) {
      throw new SyntaxError(`${expected('an index').message}; a range to the last index needs the option within`)
    }
    const gap = at
    skip(isSpace)
    if (parseInt(text.slice(at, at + digitsFrom(at)), 10) >= first) throw error(gap, CUT_RANGE)
    at = gap
    return end - 1
  }

  /** This comes before the end's value is judged: in 41-5a the fault is the letter, and not the 5. */
  function checkRangeEnd(): void {
    if (peek() === '' || isSeparator(peek()) || peek() === (isQuoted ? '"' : closer)) return
    throw expected(isQuoted ? CLOSING_QUOTE : SEPARATOR)
  }

  function readIndex(checkWhatFollows?: () => void): number {
    const start = at
    let value = 0
    for (let digit = digitAt(start); digit >= 0; digit = digitAt(++at)) value = 10 * value + digit
    if (at - start <= 3) checkShortNumber(start)
    if (peek() === '.') skipZeroFraction(start, value)
    checkWhatFollows?.()
    if (value >= lowest && value < end) return value
    throw outside(start)
  }

  /** Up to three digits may be none at all, or one group of a longer number. */
  function checkShortNumber(start: number): void {
    if (at === start) throw isDash(peek()) ? error(start, NEGATIVE) : expected('an index')
    if (at - start === 3 && digitAt(start) === 0 && mayBeGroup(start)) {
      throw unclear(start, `${numberAt(start)} has a leading zero, so it may be part of the number before`)
    }
    if (isGroupingSpace(peek()) && digitsFrom(at + 1) === 3) {
      throw unclear(at, 'this no-break or thin space may group the digits of one number')
    }
  }

  /** Moves past the ".0" that spreadsheets and data frames put after the whole number at `start`. */
  function skipZeroFraction(start: number, whole: number): void {
    const digits = digitsFrom(at + 1)
    if (digits === 0) return
    const after = at + 1 + digits
    for (let offset = at + 1; offset < after; offset++) {
      if (digitAt(offset) === 0) continue
      throw unclear(start, `${numberAt(start)} has a decimal point, and an index is a whole number`)
    }
    if (digits === 3 && whole > 0 && whole < 1000) {
      throw unclear(start, `${numberAt(start)} is ambiguous, as a decimal point may group digits`)
    }
    // In "1,234.00" only the last item would have a fraction.
    if (at - start === 3 && mayBeGroup(start)) throw unclear(start, `${numberAt(start)} may be part of a number`)
    at = after
  }

  /** Whether three digits at `start` could go on from the number before, as in 1,010 or 1,00,000. */
  function mayBeGroup(start: number): boolean {
    return /(?:^|[^\d.])[1-9]\d{0,2}(?:,\d\d)*[, ]$/.test(text.slice(Math.max(0, start - 30), start))
  }

  function hasTab(from: number, to: number): boolean {
    return text.slice(from, to).includes('\t')
  }

  function isLineEnd(): boolean {
    return peek() === '' || isLineBreak(peek())
  }

  /** The next character, or the empty string at the end. */
  function peek(): string {
    return at < text.length ? text[at] : ''
  }

  /** The value of the digit there, or -1. */
  function digitAt(offset: number): number {
    const digit = offset < text.length ? text.charCodeAt(offset) - Code.ZERO : -1
    return digit >= 0 && digit <= 9 ? digit : -1
  }

  function digitsFrom(offset: number): number {
    let digits = 0
    while (digitAt(offset + digits) >= 0) digits++
    return digits
  }

  /** Tells whether there was anything to skip. Most skips end at a digit, which is quicker to see than to test. */
  function skip(test: (character: string) => boolean): boolean {
    const start = at
    while (at < text.length && digitAt(at) < 0 && test(text[at])) at++
    return at > start
  }

  function numberAt(start: number): string {
    return describe(text.slice(start, start + 50).split(/[^\d.]/)[0])
  }

  function error(offset: number, cause: string): SyntaxError {
    return syntaxError(name, text, offset, cause)
  }

  function unclear(offset: number, cause: string): SyntaxError {
    return error(offset, `${cause}; ${WRITE_DIGITS}`)
  }

  function outside(start: number): RangeError {
    const allowed = lowest < end ? `an index must be from ${lowest} to ${end - 1}` : 'no index is allowed'
    return new RangeError(`${name}: at ${positionIn(text, start)}, ${allowed}, but got ${numberAt(start)}`)
  }

  function expected(allowed: string): SyntaxError {
    const before = text.slice(Math.max(0, at - 10), at)
    return unexpected(name, text, at, allowed, hintBetween(before, text.slice(at, at + 20)))
  }
}
