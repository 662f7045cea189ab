import * as t from 'io-ts'
import { checkSet } from '../calls/arguments.js'
import { mustBe } from '../calls/errors.js'
import { nodeBudget } from '../calls/limits.js'
import { empty } from '../operations/constants.js'
import { isBitSet } from '../operations/guard.js'
import type { BitSet } from '../trie/bitset.js'
import { combine } from '../trie/combining/combine.js'
import { Rule } from '../trie/combining/rule.js'
import { meterToggle } from '../trie/combining/toggle-cost.js'
import { failureFrom } from './codec.js'
import { type NodeLimitOptions, checkNodeLimit } from './node-limit.js'

const NAME = 'history'

function checkCodec(value: unknown): void {
  const codec = value as Partial<t.Mixed> | null | undefined
  if (typeof codec?.validate === 'function' && typeof codec.encode === 'function') return
  throw new TypeError(mustBe(NAME, 'the codec', 'an io-ts codec of sets, such as BitSetFromRoaring', value))
}

function isHistory(u: unknown): u is readonly BitSet[] {
  try {
    return Array.isArray(u) && Array.from(u).every(isBitSet)
  } catch {
    // A Proxy threw.
    return false
  }
}

function toSteps(versions: unknown): BitSet[] {
  if (!Array.isArray(versions)) throw new TypeError(mustBe(NAME, 'the versions', 'an array of sets', versions))
  const sets = Array.from(versions, (bits, n) => checkSet(NAME, bits, `element ${n}`))
  return sets.map((bits, n) => (n === 0 ? bits : combine(Rule.SYMMETRIC_DIFFERENCE, bits, sets[n - 1])))
}

/**
 * Makes a codec for the versions of a set, such as an undo history. It writes an array of what `codec` encodes: the
 * first set, then each set's symmetric difference with the one before. Decoded versions share their nodes again.
 *
 * A few bytes can flip a whole set, so `maxNodes` limits the nodes of all the versions together. `codec` keeps its own
 * limit for each step.
 *
 * @example
 * const Undo = C.history(C.BitSetFromString)
 * const versions = [B.range(0, 100), B.range(0, 101), B.range(1, 101)]
 * assert.deepEqual(Undo.encode(versions), ['0-99', '100', '0'])
 * assert.deepEqual(Undo.decode(['0-99', '100', '0']), E.right(versions))
 *
 * @cost O(nodes that a version does not share with the one before), and what `codec` takes for each step.
 * @throws TypeError or RangeError at once for a bad codec or option, and from `encode` whatever `codec` throws.
 * @category Values
 */
export function history<O>(codec: t.Type<BitSet, O>, options?: NodeLimitOptions): t.Type<readonly BitSet[], O[]> {
  checkCodec(codec)
  const maxNodes = checkNodeLimit(NAME, options)
  const name = `history(${codec.name})`

  function decodeSteps(steps: unknown, context: t.Context): t.Validation<readonly BitSet[]> {
    if (!Array.isArray(steps)) throw new TypeError(mustBe(NAME, 'the input', 'an array', steps))
    const onNode = nodeBudget(NAME, maxNodes, 'history(codec, { maxNodes })')
    const versions: BitSet[] = []
    for (let n = 0, latest = empty; n < steps.length; n++) {
      const step: unknown = steps[n]
      const decoded = codec.validate(step, t.appendContext(context, String(n), codec, step))
      if (decoded._tag === 'Left') return decoded
      const toggled = checkSet(NAME, decoded.right, `step ${n}`)
      meterToggle(latest, toggled, onNode)
      latest = combine(Rule.SYMMETRIC_DIFFERENCE, latest, toggled)
      versions.push(latest)
    }
    return t.success(versions)
  }

  return new t.Type<readonly BitSet[], O[]>(
    name,
    isHistory,
    (input, context) => {
      try {
        return decodeSteps(input, context)
      } catch (thrown) {
        return failureFrom(name, thrown, input, context)
      }
    },
    (versions) => toSteps(versions).map((step) => codec.encode(step)),
  )
}
