// What a refused item of a list may have meant, as text to write in its place.
import { describe } from '../calls/errors.js'
import { END } from '../trie/geometry.js'

/** Whether the call at hand, with its options, would read the items of this text that start before `until`. */
export type Trial = (text: string, until: number) => boolean

/** 1,234 or 1.234 or 1 234, and India's 1,00,000. */
const GROUPED = /\b[1-9]\d{0,2}(?:(?:,\d\d)*(?:,\d{3})+|(?:\.\d{3})+|(?:[ \u00a0\u2009\u202f]\d{3})+)(?!\d)/g
const DASH = /[^\S\r\n]*[-\u2010-\u2015][^\S\r\n]*/
/** No range of two indices is written longer, however they are grouped. */
const LONGEST_PHRASE = 100

/** The place of the number or the range that covers `offset`, where `digits` is the pattern of a whole number. */
function phraseAt(text: string, offset: number, digits: string): [from: number, to: number] {
  const number = `(?:${digits})(?:\\.\\d+)?`
  const start = Math.max(0, offset - LONGEST_PHRASE)
  const phrases = text
    .slice(start, offset + LONGEST_PHRASE)
    .matchAll(RegExp(`${number}(?:${DASH.source}${number})?`, 'g'))
  const found = [...phrases].find(({ 0: phrase, index }) => start + index + phrase.length > offset)
  return found === undefined ? [offset, offset] : [start + found.index, start + found.index + found[0].length]
}

const joined = (number: string): string => number.replace(/\D/g, '')

/** Whether the phrase reads as an ascending list, leaving aside the end of its range. */
function ascends(phrase: string): boolean {
  const items = phrase.replace(RegExp(`${DASH.source}\\d+`), '').split(/[, ]/)
  return items.every((item, n) => n === 0 || Number(item) > Number(items[n - 1]))
}

/** Whether what looks like grouped digits is surely a stretch of a list. */
function isList(phrase: string): boolean {
  if (phrase.match(GROUPED)?.some((number) => Number(joined(number)) >= END)) return true
  // An item has no leading zero.
  if (/\d[, ]0/.test(phrase)) return false
  // Someone who writes 1220-21,23,25,100 or 50000-3,100 does not group digits, though 1000-12,500 is usual.
  if (/^\d{5}|^\d{4}.*,\d\d,/.test(phrase)) return true
  // Thousands and millions are always likely, but not India's groups or billions, as in 9-3,12,100.
  return /,\d\d,|(?:[, ]\d{3}){3}/.test(phrase) && ascends(phrase)
}

/** The phrase with each grouped number as one index, and as several. Two in one range are mostly one each. */
function groupings(phrase: string): string[] {
  const whole = phrase.replace(GROUPED, joined)
  const apart = phrase.replace(GROUPED, (number) => number.replace(/[^\d.]/g, ', '))
  const mayBeList = phrase.match(GROUPED)?.length !== 2 || (/^\d{3}/.test(phrase) && ascends(phrase))
  return mayBeList || apart === phrase ? [apart, whole] : [whole]
}

/** A range that runs backward has a shortened end, as 512-8 has for 512-518, or has its ends exchanged. */
function directions(list: string): string[] {
  const [range, first, last] = /(\d+)-(\d+)/.exec(list) ?? []
  if (range === undefined || Number(first) <= Number(last)) return [list]
  const completed = first.slice(0, -last.length) + last
  const ranges = Number(completed) > Number(first) ? [`${first}-${completed}`] : []
  return [...ranges, `${last}-${first}`].map((other) => list.replace(range, other))
}

/** What to add to the message about the item at `offset`: each likely meaning that would be read in its place. */
export function rewritesAt(text: string, offset: number, reads: Trial): string {
  const grouped = phraseAt(text, offset, `${GROUPED.source}|\\d+`)
  const [from, to] = isList(text.slice(...grouped)) ? phraseAt(text, offset, '\\d+') : grouped
  const phrase = text.slice(from, to)
  // A rewrite can make the next item look like a group of its digits, as 5 does for 5.000 in 5.000,000.
  const nextItem = /^[, ](?:0\d\d|\d{3}\.)/.exec(text.slice(to, to + 5))?.[0] ?? ''
  const meanings = groupings(phrase)
    .flatMap((list) => directions(list.replace(/\.0+(?![\d.])/g, '').replace(DASH, '-')))
    .filter((list) => list !== phrase && !list.includes('.'))
  const choices = [...new Set(meanings)]
    .filter((list) => reads(text.slice(0, from) + list + text.slice(to), from + list.length + nextItem.length))
    .sort((a, b) => a.split(',').length - b.split(',').length)
  if (choices.length === 0) return ''
  // Once this one is mended, nothing may be left to show that the others are grouped too.
  const others = phrase.match(GROUPED) ? ', and any other such number likewise' : ''
  return `; write ${choices.join(' or ')} for ${describe(phrase)}${others}`
}
