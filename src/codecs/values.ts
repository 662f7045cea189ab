import * as t from 'io-ts'
import { checkIndex, isIntegerIn } from '../calls/arguments.js'
import { describe, mustBe } from '../calls/errors.js'
import { SET, repeatBudget } from '../calls/limits.js'
import { MAX_INDEX } from '../operations/constants.js'
import { isBitSet } from '../operations/guard.js'
import { type BitSet, FORMAT, formatOf } from '../trie/bitset.js'
import { Complaint, openStored } from '../trie/reading/stored.js'
import { validateWith } from './codec.js'

/** A canonical copy of a stored value. Throws an error that says what is wrong with it, and where. */
function fromStored(name: string, value: unknown): BitSet {
  const format = formatOf(value)
  if ((typeof format === 'number' || typeof format === 'bigint') && format > FORMAT) {
    throw new TypeError(
      `${name}: the value is in format ${describe(format)}, which is newer than format ${FORMAT}; upgrade persistent-bitset to read it`,
    )
  }
  const result = openStored(value, repeatBudget(name), SET.most)
  if (result instanceof Complaint) throw new TypeError(mustBe(name, result.path, result.expected, result.found))
  return result
}

/**
 * A set as it is stored. `decode` checks every invariant of a value from `JSON.parse` or a database, and returns a
 * canonical copy. It reads every format that was ever released, and refuses a newer one. If a transport such as
 * MessagePack has turned numbers into bigints, `decode` converts them to numbers again. `encode` returns the set, which
 * is already plain data.
 *
 * Like `isBitSet`, it accepts a set that uses one array at several places, up to 2^22 repeated elements.
 *
 * @example
 * const saved = JSON.stringify(B.of(1, 2))
 * assert.deepEqual(C.bitSet.decode(JSON.parse(saved)), E.right(B.of(1, 2)))
 *
 * @cost O(nodes) to decode.
 * @throws Never.
 * @category Values
 */
export const bitSet: t.Type<BitSet> = /* @__PURE__ */ new t.Type<BitSet>(
  'BitSet',
  isBitSet,
  /* @__PURE__ */ validateWith('BitSet', (input) => fromStored('bitSet', input)),
  t.identity,
)

/**
 * An index: an integer from 0 to `MAX_INDEX`.
 *
 * @example
 * assert.deepEqual(C.bitIndex.decode(7), E.right(7))
 * assert.ok(E.isLeft(C.bitIndex.decode(1.5)))
 *
 * @cost O(1).
 * @throws Never.
 * @category Values
 */
export const bitIndex: t.Type<number> = /* @__PURE__ */ new t.Type<number>(
  'BitIndex',
  (u): u is number => isIntegerIn(u, 0, MAX_INDEX),
  /* @__PURE__ */ validateWith('BitIndex', (input) => checkIndex('bitIndex', input)),
  t.identity,
)
