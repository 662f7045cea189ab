// Trees grown from the grammar of docs/stored-format.md, before a judge that is written from that page. Their masks and
// counts are right, so the other rules decide. Random damage nearly always breaks a count first.
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { shareOfRuns } from '../support/seed.js'

type Tree = true | number | [mask: number, count: number, ...slots: Tree[]]

const HIGHEST = 2n ** 53n - 2n
const DIGITS = [...Array(32).keys()]
const span = (level: number) => 2n ** BigInt(10 + 5 * level)
const onesOf = (word: number) => DIGITS.filter((n) => (word >>> n) & 1)

/** A word counts as a node of level -1. */
function countOf(tree: Tree, level: number): number {
  if (level < 0) return onesOf(tree as number).length
  return Array.isArray(tree) ? tree[1] : tree === true ? Number(span(level)) : 1
}

/** `draw` picks one of its arguments. The end of the indices lies in slot 7 of the top level, and then in each slot 31. */
function grow(draw: <A>(...choices: A[]) => A, level: number, base: bigint): Tree {
  if (level < 0) return draw(3, 3, 1, -1, 2 ** 31 - 1, -(2 ** 31))
  const form = draw('full', 'index', ...Array(10).fill('array'))
  if (form === 'full') return true
  if (form === 'index') return Number(base + draw(0n, 0n, 1n, span(level) - 2n, span(level) - 1n, span(level), -1n))
  const holdsEnd = base + span(level) === HIGHEST + 2n
  const others = level === 9 ? [[0], [7], [7], [8], [0, 7], [7, 8]] : holdsEnd ? [] : [[0], [0], [1]]
  const digits = draw([31], [31], [0, 31], ...others)
  const slots = digits.map((digit) => grow(draw, level - 1, base + BigInt(digit) * span(level - 1)))
  const mask = digits.reduce((ones, digit) => ones | (1 << digit), 0)
  return [mask, slots.reduce<number>((sum, slot) => sum + countOf(slot, level - 1), 0), ...slots]
}

/** The highest index in a subtree, or undefined if it is not in its one form. */
function highestIn(tree: Tree, level: number, base: bigint): bigint | undefined {
  if (level < 0) return base + BigInt(onesOf(tree as number).at(-1))
  if (tree === true) return base + span(level) - 1n
  if (!Array.isArray(tree)) return base <= tree && tree < base + span(level) ? BigInt(tree) : undefined
  const [mask, count, ...slots] = tree
  const tops = onesOf(mask).map((digit, n) => highestIn(slots[n], level - 1, base + BigInt(digit) * span(level - 1)))
  return count > 1 && count < span(level) && !tops.includes(undefined) ? tops.at(-1) : undefined
}

function verdictOn(root: Tree, level: number): string {
  const highest = highestIn(root, level, 0n)
  if (highest === undefined) return 'another form'
  if (highest > HIGHEST) return 'past the end'
  return level > 0 && highest < span(level - 1) ? 'a level too high' : 'a set'
}

test('the guards accept just the trees that the specification does', () => {
  const verdicts = new Set()
  fc.assert(
    fc.property(fc.oneof(fc.constant(9), fc.nat(9)), fc.infiniteStream(fc.noBias(fc.nat())), (level, numbers) => {
      const root = grow((...choices) => choices[numbers.next().value % choices.length], level, 0n)
      const value = { bitset: 1, level, root }
      const verdict = verdictOn(root, level)
      verdicts.add(verdict)
      const expected = verdict === 'a set' ? [true, value] : [false, undefined]
      expect([root, B.isBitSet(value), C.bitSet.decode(value)['right']]).toEqual([root, ...expected])
    }),
    shareOfRuns(15),
  )
  expect([...verdicts].sort()).toEqual(['a level too high', 'a set', 'another form', 'past the end'])
})
