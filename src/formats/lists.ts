import { checkSet } from '../calls/arguments.js'
import { nodeBudget } from '../calls/limits.js'
import { checkNoOptions, optionsIfAny } from '../calls/options.js'
import { printIndices, printRuns } from '../calls/print.js'
import type { BitSet } from '../trie/bitset.js'
import { collectRuns } from '../trie/building/collectors.js'
import { checkText, withAsciiForms, withoutInvisibleMarks } from './characters.js'
import { refuseGroupedNumbers } from './grouped-numbers.js'
import { type FromStringOptions, LIST_OPTIONS, checkListOptions } from './list-options.js'
import { readItems } from './list-reader.js'

/**
 * Every index, in braces, exactly as Java's `toString` prints them. For a large set, use {@link toRangeString}.
 *
 * @example
 * assert.equal(B.toString(B.of(0, 1, 2, 8)), '{0, 1, 2, 8}')
 *
 * @cost O(cardinality).
 * @throws RangeError if the text would exceed 2^28 characters.
 * @category Conversions
 */
export function toString(bits: BitSet): string {
  checkNoOptions('toString', arguments)
  return printIndices('toString', checkSet('toString', bits))
}

/**
 * The runs of the set, with both ends included, as in a list of pages or CPUs. The empty set is `""`.
 *
 * @example
 * assert.equal(B.toRangeString(B.of(0, 1, 2, 8)), '0-2,8')
 *
 * @cost O(nodes + runs).
 * @throws RangeError if the text would exceed 2^28 characters.
 * @category Conversions
 */
export function toRangeString(bits: BitSet): string {
  checkNoOptions('toRangeString', arguments)
  return printRuns('toRangeString', checkSet('toRangeString', bits), '', '')
}

const NAME = 'fromString'

/** Parsers make a number of a lone index, but YAML also makes 15 of `0xF`, and SheetJS makes 47 of `4,7`. */
const QUOTE_A_NUMBER =
  '; a parser may have made the number from other text, so quote the value, or have the parser keep text'

/**
 * Reads a list of indices and ranges with both ends included, in any order. That covers what
 * {@link toString} and {@link toRangeString} write, and what people type or save.
 *
 * Commas, semicolons and white space separate items, and the list may be in `{}` or `[]`. Invisible marks, any line
 * ending, empty and quoted items, any dash or tilde with or without spaces, leading zeros, whole decimals such as `3.0`
 * and full-width characters are all accepted. `1,234` alone is two indices, as `toRangeString` writes them. The option
 * `within` limits the indices. [Lists as text](../../docs/text.md) has examples of each rule.
 *
 * @example
 * assert.deepEqual(B.fromString('8; 0 - 2,\r\n'), B.of(0, 1, 2, 8))
 * assert.deepEqual(B.fromString('1, 4-', { within: [1, 7] }), B.of(1, 4, 5, 6))
 * assert.throws(() => B.fromString('1\n2.5'), /line 2, column 1/)
 *
 * @cost O(characters), and a sort if the items are out of order.
 * @throws SyntaxError, with the line and column, for a word, a fraction, a minus sign (`3 -5`), a backward range, or
 * what may be numbers as a spreadsheet shows them: `1,000`, `3.000`, `1,234; 5-6` or `3,0; 17,0`.
 * @throws RangeError for an index outside `within` or past {@link MAX_INDEX}, text over 2^28 characters, or a set of
 * more than `maxNodes` nodes, by default 2^22.
 * @category Conversions
 */
export function fromString(text: string, options: FromStringOptions | undefined): BitSet
export function fromString(text: string): BitSet
export function fromString(input: unknown): BitSet {
  const options = checkListOptions(NAME, optionsIfAny(NAME, arguments, LIST_OPTIONS))
  const typed = checkText(NAME, input, typeof input === 'number' ? QUOTE_A_NUMBER : '')
  const text = withoutInvisibleMarks(NAME, withAsciiForms(typed))
  refuseGroupedNumbers(NAME, text, options.within?.[1])
  const onNode = nodeBudget(NAME, options.maxNodes, 'the codec bitSetFromString({ maxNodes }) or fromString')
  return collectRuns((add) => readItems(NAME, text, add, options), onNode)
}
