import { checkBoolean, checkRange, checkSet } from '../calls/arguments.js'
import { mustBe } from '../calls/errors.js'
import { type NodeLimitOptions, checkMaxNodes, nodeBudget } from '../calls/limits.js'
import { checkNoOptions, optionsIfAny } from '../calls/options.js'
import { printIndices, printRuns } from '../calls/print.js'
import type { BitSet } from '../trie/bitset.js'
import { collectRuns } from '../trie/building/collectors.js'
import { checkText, withAsciiForms } from './characters.js'
import { refuseGroupedNumbers } from './grouped-numbers.js'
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

/**
 * Which indices a typed list may hold, and how much memory it may ask for.
 *
 * @example
 * const twelvePages: B.FromStringOptions = { within: [1, 13], openStart: true }
 * assert.deepEqual(B.fromString('-2, 11-', twelvePages), B.of(1, 2, 11, 12))
 * assert.throws(() => B.fromString('1, 13', twelvePages), /column 4, an index must be from 1 to 12/)
 *
 * @category Types
 */
export interface FromStringOptions extends NodeLimitOptions {
  /** The half-open range of the indices that exist. Any other is refused. With it, `10-` runs to the last index. */
  readonly within?: readonly [from: number, to: number] | undefined
  /**
   * Reads `-3` as a range from the first index of `within`, at the start of the list or after a comma or a semicolon.
   * It suits a print dialog, where nobody means a negative number. The default is false.
   */
  readonly openStart?: boolean | undefined
}

export const LIST_OPTIONS = ['maxNodes', 'openStart', 'within'] as const

/** A checked copy of the options. */
export function checkListOptions(
  name: string,
  { maxNodes, openStart = false, within }: Partial<Record<keyof FromStringOptions, unknown>>,
): FromStringOptions {
  if (within !== undefined && !(Array.isArray(within) && within.length === 2)) {
    throw new TypeError(mustBe(name, 'within', 'a [from, to] pair', within))
  }
  if (openStart === true && within === undefined) {
    throw new TypeError(`${name}: openStart needs the option within, which gives the first index`)
  }
  return {
    maxNodes: checkMaxNodes(name, maxNodes),
    openStart: checkBoolean(name, 'openStart', openStart),
    within: within && checkRange(`${name}: within`, within[0], within[1]),
  }
}

const NAME = 'fromString'

/** A YAML or URL parser makes a number of a lone index, but also of a mask such as `0xF`, so a number is not read. */
const QUOTE_A_NUMBER = '; quote the value, or pass String(value) if it is one index'

/**
 * Reads a list of indices and ranges with both ends included, in any order. That covers what
 * {@link toString} and {@link toRangeString} write, and what people type or save.
 *
 * Commas, semicolons and white space separate items, and the list may be in `{}` or `[]`. A byte order
 * mark, any line ending, empty and quoted items, any dash or tilde with or without spaces, leading zeros, whole decimals such
 * as `3.0` and full-width characters are all accepted. `1,234` alone is two indices, as `toRangeString` writes them.
 * For a page or row dialog, give `within`.
 *
 * @example
 * assert.deepEqual(B.fromString('8; 0 - 2,\r\n'), B.of(0, 1, 2, 8))
 * assert.deepEqual(B.fromString('1, 4-', { within: [1, 7] }), B.of(1, 4, 5, 6))
 * assert.throws(() => B.fromString('1\n2.5'), /line 2, column 1/)
 *
 * @cost O(characters), and a sort if the items are out of order.
 * @throws SyntaxError, with the line and column, for a word, a fraction, a minus sign (`3 -5`), a backward range, or
 * what may be one number with its digits grouped: `1,000`, `3.000`, or a list of numbers such as `1,234; 5,678`.
 * @throws RangeError for an index outside `within` or past {@link MAX_INDEX}, text over 2^28 characters, or a set of
 * more than `maxNodes` nodes, by default 2^22.
 * @category Conversions
 */
export function fromString(text: string, options: FromStringOptions | undefined): BitSet
export function fromString(text: string): BitSet
export function fromString(input: unknown): BitSet {
  const options = checkListOptions(NAME, optionsIfAny(NAME, arguments, LIST_OPTIONS))
  const text = withAsciiForms(checkText(NAME, input, typeof input === 'number' ? QUOTE_A_NUMBER : ''))
  refuseGroupedNumbers(NAME, text)
  const onNode = nodeBudget(NAME, options.maxNodes, 'the codec bitSetFromString({ maxNodes }) or fromString')
  return collectRuns((add) => readItems(NAME, text, add, options), onNode)
}
