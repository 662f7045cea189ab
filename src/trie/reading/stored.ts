// Opening a stored value: a fresh copy of it, or what is wrong with it.
import { type BitSet, FORMAT, levelOf, rootOf, strayField, wrap } from '../bitset.js'
import { END, Trie, nodeSpan } from '../geometry.js'
import { newNode } from '../make.js'
import { type Node, Slot } from '../node.js'
import { type Fault, type OnBranch, faultInRoot, isWithin, lowestLevel } from './validate.js'

/** Why a value is not a set: where in it, what was there, and what should be. */
export class Complaint {
  constructor(
    readonly path: string,
    readonly found: unknown,
    readonly expected: string,
  ) {}
}

/** Some transports read every large integer as a bigint. */
const revived = (value: unknown): unknown =>
  typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value

/** The copy of each branch, which is used again wherever that array repeats, so that memory follows the input. */
interface Copies {
  readonly made: Map<unknown, unknown>
  /** A full `Map` would throw, so it starts afresh at this size. */
  readonly most: number
  hasRepeats: boolean
}

/** A copy of what may be a node. It stops at whatever cannot be one, which validation then finds. */
const copied = (value: unknown, level: number, copies: Copies): unknown => {
  if (!Array.isArray(value)) return revived(value)
  const { length } = value
  if (level < 0 || length < Slot.FIRST || length > Slot.END) return value
  const known = level > 0 && copies.made.get(value)
  if (known) {
    copies.hasRepeats = true
    return known
  }
  const node: unknown[] = newNode(length - Slot.FIRST)
  for (let slot = 0; slot < length; slot++) {
    const content: unknown = value[slot]
    node[slot] = typeof content === 'number' ? content : copied(content, slot < Slot.FIRST ? -1 : level - 1, copies)
  }
  if (copies.made.size === copies.most) copies.made.clear()
  if (level > 0) copies.made.set(value, node)
  return node
}

const WORD = 'a signed 32-bit integer other than 0'

const complaintAbout = (bits: BitSet, [breach, due, ...slots]: Fault): Complaint => {
  const steps = breach === 'length' ? [...slots.reverse(), 'length' as const] : slots.reverse()
  let found: unknown = rootOf(bits)
  for (const step of steps) found = (found as unknown[])[step]
  const last = Math.min(due + nodeSpan(levelOf(bits) - steps.length), END) - 1
  const expected = {
    past: 'left out, as it lies past MAX_INDEX',
    full: 'less than full, as it reaches past MAX_INDEX',
    index: `true, a node or an index from ${due} to ${last}`,
    mask: `a mask: ${WORD}`,
    length: `${due}, to match the mask`,
    word: `a word: ${WORD}`,
    end: 'a word without a bit past MAX_INDEX',
    count: `${due}, the number of set bits below it`,
    form: due === 1 ? 'a plain index, as it holds only one' : 'true, as it is full',
  }[breach]
  return new Complaint(
    `root${steps.map((step) => (step === 'length' ? '.length' : `[${step}]`)).join('')}`,
    found,
    expected,
  )
}

/**
 * The copy is what is checked, so a value that changes while it is read cannot slip through.
 *
 * @param onBranch Is called only if the copy repeats a branch.
 * @param mostCopies How many branches to remember at a time.
 */
export const openStored = (value: unknown, onBranch: OnBranch, mostCopies: number): BitSet | Complaint => {
  if (typeof value !== 'object' || value === null || !('bitset' in value)) {
    return new Complaint('the value', value, 'a stored BitSet: an object with the fields bitset, level and root')
  }
  if (revived(value.bitset) !== FORMAT) return new Complaint('the format version', value.bitset, `${FORMAT}`)
  const stray = strayField(value)
  if (stray !== undefined) return new Complaint('each field', stray, 'one of bitset, level and root')

  const unchecked = value as unknown as BitSet
  const level = revived(levelOf(unchecked))
  if (!isWithin(level, 0, Trie.TOP_LEVEL + 1))
    return new Complaint('level', level, `an integer from 0 to ${Trie.TOP_LEVEL}`)
  const copies: Copies = { made: new Map(), most: mostCopies, hasRepeats: false }
  const bits = wrap(copied(rootOf(unchecked), level, copies) as Node, level)
  const fault = faultInRoot(bits, copies.hasRepeats ? onBranch : (): void => undefined)
  if (fault) return complaintAbout(bits, fault)
  const lowest = lowestLevel(bits)
  return level === lowest ? bits : new Complaint('level', level, `${lowest}, the lowest that holds the set`)
}
