// What the text formats share.
import type { BytesCoder } from '@scure/base'
import { describe, mustBe } from '../calls/errors.js'
import { READ_IN_PARTS, TEXT, checkLimit } from '../calls/limits.js'

const BYTE_ORDER_MARK = '\ufeff'

/** East Asian text writes a range with a tilde or a wave dash, and a Japanese keyboard gives a long vowel mark. */
export const DASH = /[-~\u2010-\u2015\u2212\u223c\u301c\u30fc\uff70]/

export const checkText = (name: string, text: unknown, hint = ''): string => {
  if (typeof text !== 'string') throw new TypeError(mustBe(name, 'the text', 'a string', text) + hint)
  checkLimit(name, TEXT, text.length, READ_IN_PARTS)
  return text
}

export const isLineBreak = (character: string): boolean => character === '\n' || character === '\r'

/** Line breaks at the end, as a file has, do not count. */
export const isOneLine = (text: string): boolean => !/[\r\n]/.test(text.trimEnd())

/** Any white space, which in JavaScript includes the byte order mark. */
export const isSpace = (character: string): boolean => {
  const code = character.charCodeAt(0)
  return code < 0x80 ? code === 0x20 || (code >= 0x09 && code <= 0x0d) : /\s/.test(character)
}

/** The line and column of an offset, counted from 1 as an editor shows them. */
export const positionIn = (text: string, offset: number): string => {
  let line = 1
  let lineStart = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0
  for (let at = 0; at < offset; at++) {
    if (!isLineBreak(text[at])) continue
    if (text[at] === '\r' || text[at - 1] !== '\r') line++
    lineStart = at + 1
  }
  return `line ${line}, column ${offset - lineStart + 1}`
}

export const syntaxError = (name: string, text: string, offset: number, cause: string): SyntaxError =>
  new SyntaxError(`${name}: at ${positionIn(text, offset)}, ${cause}`)

/** For a character beyond ASCII, which may be invisible or look like another. */
const codePointAt = (text: string, offset: number): string =>
  `U+${text.codePointAt(offset)!.toString(16).toUpperCase().padStart(4, '0')}`

/** The error for a place where the text holds something other than what is `allowed`. */
export const unexpected = (name: string, text: string, offset: number, allowed: string, hint = ''): SyntaxError => {
  const [line] = text.slice(offset, offset + 20).split(/[\r\n]/)
  const found = offset >= text.length ? 'the end of the text' : line === '' ? 'the end of the line' : describe(line)
  const code = line > '\x7f' ? ` (${codePointAt(line, 0)})` : ''
  const advice = /[\0\ufffd]/.test(line)
    ? '; the text may have been decoded in the wrong encoding, such as UTF-16 as UTF-8'
    : hint
  return syntaxError(name, text, offset, `expected ${allowed}, but got ${found}${code}${advice}`)
}

/** What a strict decoder makes of the text, unless it refuses it. Asking it is quicker than checking the text first. */
export const decodedBy = (coder: BytesCoder, text: string): Uint8Array | undefined => {
  try {
    return coder.decode(text)
  } catch {
    // The class and the words of its error differ between engines.
    return undefined
  }
}

const CHARACTERS_PER_PART = 8192

/** Makes a long text a part at a time. One `replace` with millions of matches crashes V8. */
export const inParts = (length: number, partAt: (start: number, end: number) => string): string => {
  const parts: string[] = []
  for (let start = 0; start < length; start += CHARACTERS_PER_PART) {
    parts.push(partAt(start, Math.min(start + CHARACTERS_PER_PART, length)))
  }
  return parts.join('')
}

/** Replaces each run of some characters. A long run may come in several pieces. */
const replaced = (text: string, runs: RegExp, by: (run: string) => string): string =>
  text.search(runs) < 0 ? text : inParts(text.length, (start, end) => text.slice(start, end).replace(runs, by))

export const withoutAny = (text: string, runs: RegExp): string => replaced(text, runs, () => '')

/** Turns the full-width characters of East Asian keyboards into ASCII. On other text, NFKC would make 12 of "1²". */
export const withAsciiForms = (text: string): string =>
  replaced(text, /[\uff01-\uff5e]+/g, (run) => run.normalize('NFKC'))

/** Zero-width characters and marks of direction, which come along when a number is copied from a page or a dialog. */
const INVISIBLE = /[\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]+/g

export const withoutInvisibleMarks = (name: string, text: string): string => {
  const visible = withoutAny(text, INVISIBLE)
  if (visible.length === text.length) return text
  for (const { 0: marks, index } of text.matchAll(INVISIBLE)) {
    if (!/\d\d/.test(text.charAt(index - 1) + text.charAt(index + marks.length))) continue
    const cause = `the invisible mark ${codePointAt(text, index)} stands between two digits`
    throw syntaxError(name, text, index, `${cause}; type the number again, or put a comma and a space between two`)
  }
  return visible
}
