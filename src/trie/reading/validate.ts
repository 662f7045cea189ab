// The one statement in code of the invariants that are listed beside `Node`.
import { lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, FORMAT, levelOf, rootOf, wrap } from '../bitset.js'
import { END, TOP_LEVEL, levelFor, nodeSpan, slotSpan } from '../geometry.js'
import { type Unsealed, newNode } from '../make.js'
import { COUNT, FIRST_SLOT, MASK, type Node, countOf } from '../node.js'
import { lengthOf } from './cursor.js'

/** Why a value is not a set: where in it, what was there, and what should be. */
export class Fault {
  constructor(
    readonly path: string,
    readonly found: unknown,
    readonly expected: string,
  ) {}
}

export interface Inspection {
  /** Whether to return fresh nodes, filled with the very values that were checked. */
  readonly copy: boolean
  /** Is called with each branch. One array can appear at many places in a value that was not JSON. */
  readonly onBranch: (branch: readonly unknown[]) => void
}

const FIELDS = ['bitset', 'level', 'root']

/** The value as a set, or its first fault. */
export function validate(value: unknown, inspection: Inspection): BitSet | Fault {
  if (typeof value !== 'object' || value === null || !('bitset' in value)) {
    return new Fault('the value', value, 'a stored BitSet: an object with the fields bitset, level and root')
  }
  if (value.bitset !== FORMAT) return new Fault('the format version', value.bitset, `${FORMAT}`)
  const stranger = Object.keys(value).find((key) => !FIELDS.includes(key))
  if (stranger !== undefined) return new Fault('each field', stranger, 'one of bitset, level and root')

  const unchecked = value as unknown as BitSet
  const level: unknown = levelOf(unchecked)
  if (!isWithin(level, 0, TOP_LEVEL + 1)) return new Fault('level', level, `an integer from 0 to ${TOP_LEVEL}`)
  const claimed: unknown = rootOf(unchecked)
  const root = claimed !== false && validateNode(claimed, level, 0, inspection)
  if (root instanceof Fault) return new Fault(`root${root.path}`, root.found, root.expected)

  const bits = wrap(root, level)
  const lowest = root === false ? 0 : levelFor(lengthOf(bits) - 1)
  return level === lowest ? bits : new Fault('level', level, `${lowest}, the lowest that holds the set`)
}

/** Whether `value` is an integer in the half-open range, and not -0, which would not be deep-equal to 0. */
function isWithin(value: unknown, from: number, to: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= from && value < to && !Object.is(value, -0)
}

function isOccupiedWord(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value && value !== 0
}

const WORD = 'a signed 32-bit integer other than 0'

function validateNode(value: unknown, level: number, base: number, inspection: Inspection): Node | Fault {
  if (Array.isArray(value)) return validateInner(value, level, base, inspection)
  const end = base + nodeSpan(level)
  if (value === true) return end <= END || new Fault('', value, 'less than full, as it reaches past MAX_INDEX')
  const last = Math.min(end, END) - 1
  return isWithin(value, base, last + 1)
    ? value
    : new Fault('', value, `true, a node or an index from ${base} to ${last}`)
}

function validateInner(array: readonly unknown[], level: number, base: number, inspection: Inspection): Node | Fault {
  const mask = array[MASK]
  if (!isOccupiedWord(mask)) return new Fault(`[${MASK}]`, mask, `a mask: ${WORD}`)
  const length = FIRST_SLOT + popcount(mask)
  if (array.length !== length) return new Fault('.length', array.length, `${length}, to match the mask`)
  if (level > 0) inspection.onBranch(array)

  const node = inspection.copy ? newNode(length - FIRST_SLOT) : undefined
  let count = 0
  for (let rest = mask, slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    const slotBase = base + lowestBit(rest) * slotSpan(level)
    const content =
      level === 0 ? validateWord(array[slot], slotBase) : validateNode(array[slot], level - 1, slotBase, inspection)
    if (content instanceof Fault) return new Fault(`[${slot}]${content.path}`, content.found, content.expected)
    count += level === 0 ? popcount(content as number) : countOf(content, level - 1)
    if (node) node[slot] = content
  }

  if (array[COUNT] !== count) return new Fault(`[${COUNT}]`, array[COUNT], `${count}, the number of set bits below it`)
  if (count === 1) return new Fault('', array, 'a plain index, as it holds only one')
  if (count === nodeSpan(level)) return new Fault('', array, 'true, as it is full')
  if (node) {
    node[MASK] = mask
    node[COUNT] = count
  }
  return (node ?? array) as Unsealed
}

function validateWord(value: unknown, base: number): number | Fault {
  if (!isOccupiedWord(value)) return new Fault('', value, `a word: ${WORD}`)
  // The top bit of the very last word is the index END.
  return base + (value < 0 ? 31 : 0) < END ? value : new Fault('', value, 'a word without a bit past MAX_INDEX')
}
