import { PathReporter } from 'io-ts/lib/PathReporter.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { countNewNodes, throughJson } from '../support/checks.js'

const at = (level: unknown, root: unknown) => ({ bitset: 1, level, root })

function fullWithTopBit() {
  const value = throughJson(B.full)
  let node = value['root']
  for (; ; node = node.at(-1)) {
    node[1]++
    if (!Array.isArray(node.at(-1))) break
  }
  node[node.length - 1] = -1
  return value
}

test.each<[string, unknown, string]>([
  ['null', null, 'the value must be a stored BitSet: an object with the fields bitset, level and root, but got null'],
  ['a number', 5, 'the value must be a stored BitSet'],
  ['an array', [1, 2], 'but got an array of length 2'],
  ['an older format', { bitset: 0, level: 0, root: false }, 'the format version must be 1, but got 0'],
  ['a newer format', { bitset: 2, anything: [] }, 'format 2, which is newer than format 1; upgrade'],
  ['an extra field', { ...B.empty, size: 0 }, 'each field must be one of bitset, level and root, but got "size"'],
  ['no root', { bitset: 1, level: 0 }, 'root must be true, a node or an index from 0 to 1023, but got undefined'],
  ['a level too high', at(10, false), 'level must be an integer from 0 to 9, but got 10'],
  ['a negative level', at(-1, false), 'level must be an integer from 0 to 9'],
  ['a level as text', at('0', false), 'level must be an integer from 0 to 9'],
  ['a raised empty root', at(1, false), 'level must be 0, the lowest that holds the set, but got 1'],
  ['a raised lone root', at(2, 1024), 'level must be 1, the lowest'],
  ['a raised leaf', at(1, [1, 1024, true]), 'level must be 0, the lowest'],
  ['an index above its root', at(0, 1024), 'root must be true, a node or an index from 0 to 1023'],
  ['a fractional index', at(0, 1.5), 'but got 1.5'],
  ['negative zero', at(0, -0), 'root must be'],
  ['an index below its subtree', at(1, [3, 2, 0, 1023]), 'root[3] must be true, a node or an index from 1024 to 2047'],
  ['the index END', at(9, 2 ** 53 - 1), 'an index from 0 to 9007199254740990'],
  ['the bit END', fullWithTopBit(), `root[9]${'[33]'.repeat(9)} must be a word without a bit past MAX_INDEX`],
  [
    'a leaf past the end',
    at(9, [256, 2, [1, 2, [1, 2, [1, 2, [1, 2, [1, 2, [1, 2, [1, 2, [1, 2, [1, 2, 3]]]]]]]]]]),
    'root[2] must be left out, as it lies past MAX_INDEX',
  ],
  [
    'an index past the end',
    at(9, [513, 2, 0, 2 ** 53 + 2 ** 50]),
    'root[3] must be left out, as it lies past MAX_INDEX',
  ],
  ['a full top root', at(9, true), 'root must be less than full, as it reaches past MAX_INDEX'],
  ['a full last subtree', at(9, [128, 2 ** 50, true]), 'root[2] must be less than full'],
  ['an empty array', at(0, []), 'root[0] must be a mask: a signed 32-bit integer other than 0'],
  ['a zero mask', at(0, [0, 0]), 'root[0] must be a mask'],
  ['an unsigned mask', at(0, [2 ** 31, 2, 3]), 'root[0] must be a mask'],
  ['a missing slot', at(0, [3, 2, 3]), 'root.length must be 4, to match the mask, but got 3'],
  ['a spare slot', at(0, [1, 2, 3, 3]), 'root.length must be 3'],
  ['a spare slot further down', at(2, [3, 3, 5, [1, 2, [1, 2, 3, 3]]]), 'root[3][2].length must be 3'],
  ['a zero word', at(0, [3, 2, 3, 0]), 'root[3] must be a word: a signed 32-bit integer other than 0'],
  ['an unsigned word', at(0, [1, 32, 2 ** 32 - 1]), 'root[2] must be a word'],
  ['a bigint too large for a word', at(0, [1, 2, 3n << 31n]), 'root[2] must be a word'],
  ['an unsafe bigint index', at(9, 2n ** 53n + 1n), 'but got 9007199254740993n'],
  ['a newer format as a bigint', { bitset: 2n }, 'newer than format 1'],
  ['an empty child', at(1, [3, 1024, false, true]), 'root[2] must be true, a node or an index'],
  ['a wrong count', at(1, [2, 2, [1, 3, 3]]), 'root[2][1] must be 2, the number of set bits below it, but got 3'],
  ['a lone bit in a leaf', at(0, [1, 1, 4]), 'root must be a plain index, as it holds only one'],
  ['a full leaf spelled out', at(0, [-1, 1024, ...Array(32).fill(-1)]), 'root must be true, as it is full'],
])('%s is not a set, and the codec says why', (_, value, message) => {
  expect(B.isBitSet(value)).toBe(false)
  expect(PathReporter.report(C.bitSet.decode(value))).toEqual([expect.stringContaining(message)])
})

test('decode returns a canonical copy, whatever the order of the keys', () => {
  const bits = B.setRange(B.of(1, 2, 2 ** 40), 5000, 9000)
  const shuffled = Object.fromEntries(Object.entries(bits).reverse())
  const decoded = C.bitSet.decode(shuffled)['right']
  expect(JSON.stringify(decoded)).toBe(JSON.stringify(bits))
  expect(countNewNodes(decoded, bits)).toBe(countNewNodes(decoded))
})

test('the highest index may stand alone in the last slot of a branch', () => {
  expect(B.isBitSet(B.of(B.MAX_INDEX - 2000, B.MAX_INDEX))).toBe(true)
})

test('a cycle is refused', () => {
  const root: unknown[] = [1, 2]
  root.push(root)
  expect(B.isBitSet(at(9, root))).toBe(false)
  expect(PathReporter.report(C.bitSet.decode(at(9, root))).join()).toContain('must be a word')
})
