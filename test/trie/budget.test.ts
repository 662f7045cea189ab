// The node limit, scaled down. `npm run test:limits` tries it at its real size.
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { NODES } from '../../src/calls/limits.js'
import { expectError, nodesOf } from '../support/checks.js'

afterEach(() => jest.restoreAllMocks())

const bits = B.fromString('1-2, 5000, 7168-8191, 40000-40100, 1048576-2097151, 3000000-3100000')

test.each([
  ['fromRanges', C.BitSetFromRanges.encode(bits)],
  ['fromString', B.toRangeString(bits)],
  ['fromRoaring', B.toRoaring(bits)],
  ['fromRoaring64', B.toRoaring64(bits)],
])('%s counts exactly the nodes that it builds', (name, input) => {
  const nodes = nodesOf(bits).size
  jest.replaceProperty(NODES, 'most', nodes)
  expect(B[name](input)).toEqual(bits)
  jest.replaceProperty(NODES, 'most', nodes - 1)
  expectError(() => B[name](input), RangeError, `${name}: needs at least ${nodes} trie nodes`)
})
