// Reads lists of indices and inclusive ranges, as programs print them and as people type them.
import { describe } from '../calls/errors.js'
import { END } from '../trie/geometry.js'
import { isLineBreak, isSpace, positionIn, syntaxError, unexpected } from './characters.js'

const ZERO = 0x30

function isDash(character: string): boolean {
  return character === '-' || character === '\u2013'
}

function isSeparator(character: string): boolean {
  return character === ',' || character === ';' || isSpace(character)
}

/** A dash never joins two lines: there it is a bullet, or the line was cut. */
function isBlank(character: string): boolean {
  return isSpace(character) && !isLineBreak(character)
}

/** The no-break and thin spaces with which many locales group digits, and then a group. */
const DIGIT_GROUP = /[\u00a0\u2009\u202f]\d{3}(?!\d)/y

export class ListReader {
  private at = 0

  constructor(
    private readonly name: string,
    private readonly text: string,
  ) {}

  /** Calls `visit` with each item as a half-open range. */
  read(visit: (from: number, to: number) => void): void {
    this.skip(isSpace)
    const closer = this.peek() === '{' ? '}' : this.peek() === '[' ? ']' : ''
    this.at += closer.length
    this.skip(isSeparator)
    while (this.peek() !== closer) {
      if (this.peek() === '') throw this.unexpected(`a closing ${closer}`)
      this.readItem(visit)
      if (this.peek() !== closer && this.peek() !== '' && !this.skip(isSeparator)) {
        throw this.unexpected('a comma, a semicolon or a space')
      }
    }
    this.at += closer.length
    this.skip(isSeparator)
    if (this.peek() !== '') throw this.unexpected(`nothing after the closing ${closer}`)
  }

  private readItem(visit: (from: number, to: number) => void): void {
    const isQuoted = this.peek() === '"'
    if (isQuoted) this.at++
    const start = this.at
    const first = this.readIndex()
    const last = this.readDash() ? this.readIndex() : first
    if (last < first) throw this.error(start, `the range ${first}-${last} runs backward; write ${last}-${first}`)
    // A quoted cell holds one item, so "1,234" is not taken for two.
    if (isQuoted && this.peek() !== '"') throw this.unexpected('a closing quote')
    if (isQuoted) this.at++
    visit(first, last + 1)
  }

  /** Moves past the dash of a range, if one follows. */
  private readDash(): boolean {
    const start = this.at
    const spaceBefore = this.skip(isBlank)
    if (!isDash(this.peek())) {
      this.at = start
      return false
    }
    const dash = this.at++
    if (!this.skip(isBlank) && spaceBefore && this.isAtDigit()) {
      throw this.error(
        dash,
        'this dash could be a minus sign; indices are not negative, and a range is written 3-5 or 3 - 5',
      )
    }
    return true
  }

  private readIndex(): number {
    const { text, at: start } = this
    let value = 0
    while (this.isAtDigit()) value = 10 * value + (text.charCodeAt(this.at++) - ZERO)
    if (this.at === start) {
      if (!isDash(this.peek()) && this.peek() !== '\u2212') throw this.unexpected('an index')
      throw this.error(start, 'a minus sign or a dash stands where an index should; indices are not negative')
    }
    if (this.peek() === '.' && /\d/.test(text.charAt(this.at + 1))) {
      throw this.error(
        start,
        `${this.numberAt(start)} has a decimal point; an index is a whole number, without separators`,
      )
    }
    if (text[start] === '0' && this.at > start + 1) {
      throw this.error(
        start,
        `${this.numberAt(start)} has a leading zero, so it may be part of a number such as 1,000; write 1000`,
      )
    }
    if (this.at - start <= 3 && this.isAtDigitGroup()) {
      throw this.error(
        this.at,
        'this no-break or thin space may group the digits of one number; remove it, or use a comma',
      )
    }
    if (value >= END) {
      const cause = `an index must be from 0 to ${END - 1}, but got ${this.numberAt(start)}`
      throw new RangeError(`${this.name}: at ${positionIn(text, start)}, ${cause}`)
    }
    return value
  }

  /** The next character, or the empty string at the end. */
  private peek(): string {
    return this.text.charAt(this.at)
  }

  private isAtDigit(): boolean {
    const digit = this.text.charCodeAt(this.at) - ZERO
    return digit >= 0 && digit <= 9
  }

  private isAtDigitGroup(): boolean {
    DIGIT_GROUP.lastIndex = this.at
    return DIGIT_GROUP.test(this.text)
  }

  /** Tells whether there was anything to skip. */
  private skip(test: (character: string) => boolean): boolean {
    const start = this.at
    while (this.at < this.text.length && test(this.peek())) this.at++
    return this.at > start
  }

  private numberAt(start: number): string {
    return describe(this.text.slice(start, start + 50).split(/[^\d.]/)[0])
  }

  private error(offset: number, cause: string): SyntaxError {
    return syntaxError(this.name, this.text, offset, cause)
  }

  private unexpected(allowed: string): SyntaxError {
    return unexpected(this.name, this.text, this.at, allowed)
  }
}
