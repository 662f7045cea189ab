// A spreadsheet shows 1234 as "1,234" or "1 234", and a list of those would read as a list of other numbers.
import { describe } from '../calls/errors.js'
import { syntaxError } from './characters.js'

export const WRITE_DIGITS = 'write one index as digits alone, such as 1234, and several as 1, 234, throughout the text'

/**
 * For a comma and for a space: what finds one between digits, and the cells of a text if it groups them there.
 * Any other comma, semicolon, white space or quote parts two cells.
 */
const READINGS = [
  [/\d,\d/, /[\d.]+(?:,[\d.]+){0,50}/g],
  [/\d[^\S\t\r\n]\d/, /[\d.]+(?:[^\S\t\r\n][\d.]+){0,50}/g],
]
/** No index is written this long, however it is grouped. A cell that those patterns cut short is longer. */
const LONGEST_CELL = 100
/** The captures are the first of several groups, and a decimal comma. */
const NUMBER = /^(?:\d+|([1-9]\d{0,2})(?:[\s,]\d{3})+)(?:\.\d+|(,00))?$/

/**
 * Refuses several cells that could each be one number, if one ends in ",00", or a grouped one starts with one or two
 * digits. Where all start with three, as in "101,102", they are far more likely parts of a list.
 */
function refuseCells(name: string, text: string, cells: RegExp): void {
  let count = 0
  let suspect: { cell: string; offset: number; form: string } | undefined
  for (const { 0: cell, index: offset } of text.matchAll(cells)) {
    const match = cell.length > LONGEST_CELL ? null : NUMBER.exec(cell)
    if (match === null) return
    count++
    if (match[2] !== undefined) suspect ??= { cell, offset, form: 'a decimal comma' }
    else if (match[1]?.length < 3) suspect ??= { cell, offset, form: 'its digits grouped' }
  }
  if (suspect === undefined || count < 2) return
  const cause = `${describe(suspect.cell)} is ambiguous, as it could be one number with ${suspect.form}`
  throw syntaxError(name, text, suspect.offset, `${cause}; ${WRITE_DIGITS}`)
}

export function refuseGroupedNumbers(name: string, text: string): void {
  // With a range, a bracket or a word, it is no list of plain numbers.
  if (/[^\d\s,;.\u3001"]/.test(text)) return
  for (const [mark, cells] of READINGS) if (mark.test(text)) refuseCells(name, text, cells)
}
