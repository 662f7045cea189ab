import * as t from 'io-ts'
import { checkSet } from '../calls/arguments.js'
import { mustBe } from '../calls/errors.js'
import { type NodeLimitOptions, nodeBudget } from '../calls/limits.js'
import { empty } from '../operations/constants.js'
import { guardTrusting, isBitSet } from '../operations/guard.js'
import { type BitSet, detached } from '../trie/bitset.js'
import { combine } from '../trie/combining/combine.js'
import { Rule } from '../trie/combining/rule.js'
import { toggler } from '../trie/combining/toggler.js'
import { DAMAGED } from '../trie/damage.js'
import { failureFrom } from './codec.js'
import { checkNodeLimit } from './node-limit.js'

const NAME = 'history'

function checkCodec(value: unknown): void {
  const codec = value as Partial<t.Mixed> | null | undefined
  if ([codec?.is, codec?.validate, codec?.encode].every((method) => typeof method === 'function')) return
  throw new TypeError(mustBe(NAME, 'the codec', 'an io-ts codec of sets, such as BitSetFromRoaring', value))
}

type Condition = (version: BitSet) => boolean

/** A codec without its refinements, and what it asks of a version. A step is a difference, of which they say nothing. */
function unrefined(codec: t.Mixed): [plain: t.Mixed, condition: Condition] {
  const { _tag, type, predicate } = codec as t.RefinementType<t.Mixed, BitSet>
  if (_tag !== 'RefinementType') return [codec, (version): boolean => codec.is(version)]
  const [plain, inner] = unrefined(type)
  return [plain, (version): boolean => inner(version) && predicate(version)]
}

function isHistory(u: unknown, condition: Condition): boolean {
  try {
    // Unlike `every`, this stops at a hole.
    return Array.isArray(u) && u.findIndex((bits) => !(isBitSet(bits) && guardTrusting(bits, condition))) < 0
  } catch {
    // A Proxy threw.
    return false
  }
}

/** A user's codec may return anything. A field that a store added beside the three of a set reaches no version. */
function checkStep(decoded: unknown, n: number): BitSet {
  const step = detached(checkSet(NAME, decoded, `step ${n}`))
  if (isBitSet(step)) return step
  throw new TypeError(`${NAME}: step ${n} ${DAMAGED}`)
}

function toSteps(versions: unknown): BitSet[] {
  if (!Array.isArray(versions)) throw new TypeError(mustBe(NAME, 'the versions', 'an array of sets', versions))
  const sets = Array.from(versions, (bits, n) => checkSet(NAME, bits, `element ${n}`))
  return sets.map((bits, n) => (n === 0 ? bits : combine(Rule.SYMMETRIC_DIFFERENCE, bits, sets[n - 1])))
}

/**
 * Makes a codec for the versions of a set, such as an undo history. It writes an array of what `codec` encodes: the
 * first set, then each set's symmetric difference with the one before. Decoded versions share their nodes again.
 * Whatever the codec, `decode` refuses an element that is a damaged set.
 *
 * To cap a history, slice the versions and not the saved array, whose elements are differences. `maxNodes` limits the
 * nodes of all the versions together, and `codec` keeps its own limit for each element.
 *
 * To put a condition on each version, make `codec` a `t.refinement` or a `t.brand`. That must be the outermost wrapper.
 * Inside another one, such as a `pipe` or a `t.union`, the condition is also applied to the differences, which may not
 * meet it.
 *
 * @example
 * const Undo = C.history(C.BitSetFromString)
 * const versions = [B.range(0, 100), B.range(0, 101), B.range(1, 101)]
 * assert.deepEqual(Undo.encode(versions), ['0-99', '100', '0'])
 * assert.deepEqual(Undo.decode(['0-99', '100', '0']), E.right(versions))
 *
 * @cost Beside what `codec` takes: to decode, O(depth) for each node and lone index of the saved elements.
 * To encode, O(nodes that each version does not share with the one before). Its `is` reads each version whole.
 * @throws TypeError or RangeError at once for a bad codec or option, and from `encode` whatever `codec` throws.
 * @category Values
 */
export function history<O, A extends BitSet = BitSet>(
  codec: t.Type<A, O>,
  options?: NodeLimitOptions,
): t.Type<readonly A[], O[]> {
  checkCodec(codec)
  const [plain, condition] = unrefined(codec)
  const maxNodes = checkNodeLimit(NAME, options)?.maxNodes
  const name = `history(${codec.name})`

  function decodeSteps(steps: unknown, context: t.Context): t.Validation<readonly A[]> {
    if (!Array.isArray(steps)) throw new TypeError(mustBe(NAME, 'the input', 'an array', steps))
    const toggle = toggler(nodeBudget(NAME, maxNodes, 'history(codec, { maxNodes })'))
    const versions: A[] = []
    for (let n = 0, latest = empty; n < steps.length; n++) {
      const step: unknown = steps[n]
      const place = t.appendContext(context, String(n), codec, step)
      const decoded = plain.validate(step, place)
      if (decoded._tag === 'Left') return decoded
      latest = toggle(latest, checkStep(decoded.right, n))
      // Sound steps make a sound version, and to check it again would read all of its nodes.
      if (!guardTrusting(latest, condition)) {
        return failureFrom(name, new TypeError(`version ${n} is not a ${codec.name}`), step, place)
      }
      versions.push(latest as A)
    }
    return t.success(versions)
  }

  return new t.Type<readonly A[], O[]>(
    name,
    (u): u is readonly A[] => isHistory(u, condition),
    (input, context) => {
      try {
        return decodeSteps(input, context)
      } catch (thrown) {
        return failureFrom(name, thrown, input, context)
      }
    },
    (versions) => toSteps(versions).map((step) => codec.encode(step as A)),
  )
}
