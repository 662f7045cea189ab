// A spreadsheet shows 1234 as "1,234" or "1 234", and a column of those would read as a list of other numbers.
import { describe } from '../calls/errors.js'
import { syntaxError } from './characters.js'

/** A cell that is empty or holds one number. The captures are its first group, its separator, and a decimal comma. */
const CELL = /^"?(?:(?:\d+|([1-9]\d{0,2})([^\S\t]|,)\d{3}(?:\2\d{3})*)(?:\.\d+|(,00))?)?"?[;\s]*$/
/** No index is written this long, however it is grouped. */
const LONGEST_CELL = 100

const asOne = (cells: string): string => cells.replace(/\.\d+|,00\b|[^\d\r\n]/g, '')
const asSeveral = (cells: string): string => cells.replace(/\.\d+/g, '').match(/\d+/g)?.join(', ') ?? ''

/** Some thousands of lines at a time, so that a long column is not copied whole. */
function* rewritten(text: string, rewrite: (cells: string) => string): Generator<string> {
  for (const [lines] of text.matchAll(/[^]{1,65536}[^\r\n]*/g)) yield rewrite(lines)
}

/**
 * Refuses several lines that could each be one number, if one ends in ",00", or a grouped one starts with one or two
 * digits. Where all start with three, as in "101,102", they are far more likely rows of a list.
 *
 * @param reads Whether the call at hand, with its options, would read the rewritten lines.
 */
export function refuseGroupedColumn(name: string, text: string, reads: (lines: Iterable<string>) => boolean): void {
  // One line, or a column of bare digits.
  if (!/[\r\n]/.test(text) || !/[^\d\r\n\ufeff]/.test(text)) return
  let numbers = 0
  let suspect: { cell: string; offset: number; isDecimal: boolean } | undefined
  for (const { 0: line, index: offset } of text.matchAll(/\S[^\r\n]*/g)) {
    const trimmed = line.trimEnd()
    const match = trimmed.length > LONGEST_CELL ? null : CELL.exec(trimmed)
    if (match === null) return
    if (/\d/.test(match[0])) numbers++
    const isDecimal = match[3] !== undefined
    if (isDecimal || (match[1] !== undefined && match[1].length < 3)) suspect ??= { cell: match[0], offset, isDecimal }
  }
  if (suspect === undefined || numbers < 2) return
  const { cell, offset, isDecimal } = suspect
  const form = isDecimal ? 'a decimal comma' : 'its digits grouped'
  const cause = `${describe(cell)} is ambiguous, as each line could be one number with ${form}`
  const choices = Object.entries({ 'one index': asOne, several: asSeveral })
    .filter(([, rewrite]) => reads(rewritten(text, rewrite)))
    .map(([meaning, rewrite]) => `${rewrite(cell)} for ${meaning}`)
  const hint = choices.length === 0 ? '' : `; write ${choices.join(', or ')}, and every other line likewise`
  throw syntaxError(name, text, offset, cause + hint)
}
