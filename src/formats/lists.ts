import { checkSet } from '../calls/arguments.js'
import { nodeBudget } from '../calls/limits.js'
import { printIndices, printRuns } from '../calls/print.js'
import type { BitSet } from '../trie/bitset.js'
import { collectRuns } from '../trie/building/collectors.js'
import { checkText, withAsciiForms } from './characters.js'
import { refuseGroupedColumn } from './grouped-column.js'
import { readItems } from './list-reader.js'

/**
 * Every index, in braces, exactly as Java's `toString` prints them. For a large set, use {@link toRangeString}.
 *
 * @example
 * assert.equal(B.toString(B.of(0, 1, 2, 8)), '{0, 1, 2, 8}')
 *
 * @cost O(cardinality).
 * @throws RangeError if the text would pass 2^28 characters.
 * @category Conversions
 */
export function toString(bits: BitSet): string {
  return printIndices('toString', checkSet('toString', bits))
}

/**
 * The runs of the set, with both ends included, as in a list of pages or CPUs. The empty set is `""`.
 *
 * @example
 * assert.equal(B.toRangeString(B.of(0, 1, 2, 8)), '0-2,8')
 *
 * @cost O(nodes + runs).
 * @throws RangeError if the text would pass 2^28 characters.
 * @category Conversions
 */
export function toRangeString(bits: BitSet): string {
  return printRuns('toRangeString', checkSet('toRangeString', bits), '', '')
}

/**
 * Reads a list of indices and ranges with both ends included, in any order. That covers what
 * {@link toString} and {@link toRangeString} write, and what people type or save.
 *
 * Commas, semicolons and white space separate items, and the list may be in `{}` or `[]`. A byte order
 * mark, any line ending, empty and quoted items, any dash with or without spaces, whole decimals such as `3.0` and
 * full-width characters are all accepted. On one line a comma always separates, so `1,234` is two indices.
 *
 * @example
 * assert.deepEqual(B.fromString('8; 0 - 2,\r\n'), B.of(0, 1, 2, 8))
 * assert.throws(() => B.fromString('1\n2.5'), /line 2, column 1/)
 *
 * @cost O(characters), and a sort if the items are out of order.
 * @throws SyntaxError, with the line and column, for a word, a fraction, a minus sign (`3 -5`), a backward range, or
 * what may be one number with its digits grouped: `1,000`, `3.000`, or a column of lines such as `1,234`.
 * @throws RangeError for an index past {@link MAX_INDEX}, text over 2^28 characters, or a set of more than 2^22 nodes.
 * The codec factory `bitSetFromString` takes another limit.
 * @category Conversions
 */
export function fromString(text: string): BitSet {
  return readList(text, undefined)
}

export function readList(input: unknown, maxNodes: number | undefined): BitSet {
  const name = 'fromString'
  const text = withAsciiForms(checkText(name, input))
  refuseGroupedColumn(name, text)
  const onNode = nodeBudget(name, maxNodes, 'the codec bitSetFromString({ maxNodes })')
  return collectRuns((add) => readItems(name, text, add), onNode)
}
