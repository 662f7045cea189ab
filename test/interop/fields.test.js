// The recipes for CPU masks and 64-bit fields.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import * as B from 'persistent-bitset'
import { inlineCall, recipes } from '../support/manual.js'

const { fromMask, toMask, getInt64, setInt64 } = recipes('fields', ['fromMask', 'toMask', 'getInt64', 'setInt64'])
const forHwloc = inlineCall('fields', '+ toMask', 'cpus', { toMask })

/** The answers of hwloc, for a machine of 128 CPUs, to each line. A prompt comes before them. */
function hwloc(lines, ...options) {
  const settings = { input: `${lines.join('\n')}\n`, encoding: 'utf8', stdio: 'pipe' }
  return execFileSync('hwloc-calc', ['--input', 'pu:128', ...options], settings)
    .split('\n')
    .slice(1, -1)
}

test('masks agree with hwloc, which leaves out zero words', () => {
  const lists = [[], [0, 1, 2, 3, 96], [0, 64], ...Array.from({ length: 128 }, (_, cpu) => [cpu])]
  const sets = lists.map((cpus) => B.fromIterable(cpus))
  const masks = hwloc(lists.map((cpus) => ['0x0', ...cpus.map((cpu) => `pu:${cpu}`)].join(' ')))
  assert.equal(masks[1], '0x00000001,,,0x0000000f')
  assert.deepEqual(masks.map(fromMask), sets)
  assert.deepEqual(
    masks.map((mask) => fromMask(mask.replaceAll('0x', ''))),
    sets,
  )
  assert.deepEqual(hwloc(sets.map(forHwloc), '--intersect', 'pu'), lists.map(String))
  assert.throws(() => fromMask('0xf...f,0x00000001'), /expected a hex digit/)
  for (const recipe of [fromMask, toMask]) assert.throws(() => recipe(null), /null/)
})

test("the kernel's mask is its list", () => {
  const field = (name) => RegExp(`^${name}:(.*\n)`, 'm').exec(readFileSync('/proc/self/status', 'utf8'))[1]
  assert.deepEqual(fromMask(field('Cpus_allowed')), B.fromString(field('Cpus_allowed_list')))
})

test('a 64-bit field holds each lone bit and leaves its neighbours', () => {
  const values = [0n, -1n, ...Array.from({ length: 64 }, (_, bit) => BigInt.asIntN(64, 1n << BigInt(bit)))]
  for (const bits of [B.empty, B.full]) {
    for (const from of [0, 37, B.MAX_INDEX - 63]) {
      const outside = (set) => B.clearRange(set, from, from + 64)
      for (const value of values) {
        const written = setInt64(bits, from, value)
        assert.deepEqual([getInt64(written, from), outside(written)], [value, outside(bits)])
      }
    }
  }
  assert.throws(() => setInt64(B.empty, 0, 2n ** 64n), RangeError)
  assert.throws(() => setInt64(B.empty, 0, null), /but got null/)
})
