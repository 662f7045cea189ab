// A spreadsheet shows 1234 as "1,234", "1 234" or "1234,0", and a list of those would read as a list of other numbers.
import { describe } from '../calls/errors.js'
import { END } from '../trie/geometry.js'
import { DASH, isOneLine, syntaxError } from './characters.js'

export const WRITE_DIGITS = 'write one index as digits alone, such as 1234, and several as 1, 234, throughout the text'

/** The text as it is if one mark, a comma or a space, is part of a number wherever it stands between digits. */
interface Reading {
  readonly marks: RegExp
  /** The captures are a number, the end of its range, and a further dash. */
  readonly cells: RegExp
  readonly sameEnds: RegExp
}

function readingWith(mark: string): Reading {
  // Twenty groups are past the highest index, so a longer number may be cut short.
  const number = `([\\d.]+(?:${mark}[\\d.]+){0,20})`
  const dash = `[^\\S\\r\\n]*${DASH.source}[^\\S\\r\\n]*`
  return {
    marks: RegExp(`\\d${mark}\\d`),
    cells: RegExp(`${number}(?:${dash}${number}(${dash})?)?`, 'g'),
    sameEnds: RegExp(`\\b(\\d+)${dash}\\1\\b`),
  }
}

const READINGS = /* @__PURE__ */ [',', '[^\\S\\t\\r\\n]'].map(readingWith)

/** In threes, or as in India. */
const GROUPED = /^[1-9](?:\d{0,2}(?:[\s,]\d{3})+|\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/
const UNGROUPED = /^\d+(?:\.\d+|,0+)?$/

/** The index that the text shows as one number, or NaN. */
function indexIn(number: string, mayBeGrouped: boolean): number {
  const digits = mayBeGrouped && GROUPED.test(number) ? number.replace(/[\s,]/g, '') : number
  const index = UNGROUPED.test(digits) ? parseInt(digits, 10) : NaN
  return index < END ? index : NaN
}

/**
 * Refuses several cells that could each be one number or one forward range, if a number then has the mark in it.
 * A single cell is a list, as `toRangeString` writes it, unless that list would have a range like the 1-1 of "1-1,500".
 */
function refuseCells(name: string, text: string, { cells, sameEnds }: Reading, mayBeGrouped: boolean): void {
  let count = 0
  let suspect: { cell: string; number: string; offset: number } | undefined
  for (const { 0: cell, 1: first, 2: last = first, 3: dashTooMany, index } of text.matchAll(cells)) {
    if (dashTooMany || !(indexIn(first, mayBeGrouped) <= indexIn(last, mayBeGrouped))) return
    count++
    const number = [first, last].find((end) => /[\s,]/.test(end))
    if (number) suspect ??= { cell, number, offset: index + cell.indexOf(number) }
  }
  if (suspect === undefined || (count === 1 && !sameEnds.test(suspect.cell))) return
  const form = GROUPED.test(suspect.number) ? 'its digits grouped' : 'a decimal comma'
  const cause = `${describe(suspect.number)} is ambiguous, as it could be one number with ${form}`
  throw syntaxError(name, text, suspect.offset, `${cause}; ${WRITE_DIGITS}`)
}

/** @param end What every index must be below. */
export function refuseGroupedNumbers(name: string, text: string, end = END): void {
  if (/^\s*[[{]/.test(text)) return
  // Nobody types a grouped number where none is allowed, but a pasted row or column may have one.
  const mayBeGrouped = end > 1000 || text.includes('\t') || !isOneLine(text.trimStart())
  for (const reading of READINGS) if (reading.marks.test(text)) refuseCells(name, text, reading, mayBeGrouped)
}
