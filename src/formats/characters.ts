// What the text formats share.
import { describe, mustBe } from '../calls/errors.js'
import { READ_IN_PARTS, TEXT, checkLimit } from '../calls/limits.js'

const BYTE_ORDER_MARK = '\ufeff'

export const checkText = (name: string, text: unknown, hint = ''): string => {
  if (typeof text !== 'string') throw new TypeError(mustBe(name, 'the text', 'a string', text) + hint)
  checkLimit(name, TEXT, text.length, READ_IN_PARTS)
  return text
}

export const isLineBreak = (character: string): boolean => character === '\n' || character === '\r'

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

/** The error for a place where the text holds something other than what is `allowed`. */
export const unexpected = (name: string, text: string, offset: number, allowed: string): SyntaxError => {
  const [line] = text.slice(offset, offset + 20).split(/[\r\n]/)
  const found = offset >= text.length ? 'the end of the text' : line === '' ? 'the end of the line' : describe(line)
  const hint = /[\0\ufffd]/.test(line)
    ? '; the text may have been decoded in the wrong encoding, such as UTF-16 as UTF-8'
    : ''
  return syntaxError(name, text, offset, `expected ${allowed}, but got ${found}${hint}`)
}

const CHARACTERS_PER_CHUNK = 8192

/** The string whose character at each position has the code `codeAt(position)`. */
export const tabulate = (length: number, codeAt: (position: number) => number): string => {
  const chunks: string[] = []
  for (let start = 0; start < length; start += CHARACTERS_PER_CHUNK) {
    const codes = new Array<number>(Math.min(CHARACTERS_PER_CHUNK, length - start))
    for (let n = 0; n < codes.length; n++) codes[n] = codeAt(start + n)
    chunks.push(String.fromCharCode(...codes))
  }
  return chunks.join('')
}

/** Turns the full-width characters of East Asian keyboards into ASCII, one for one. */
export const withAsciiForms = (text: string): string => {
  if (!/[\uff01-\uff5e]/.test(text)) return text
  return tabulate(text.length, (at) => {
    const code = text.charCodeAt(at)
    return code > 0xff00 && code < 0xff5f ? code - 0xfee0 : code
  })
}
