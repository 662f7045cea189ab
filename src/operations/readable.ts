import { isPlainObject } from '../calls/options.js'
import { printSummary } from '../calls/print.js'
import { isJustASet } from '../trie/bitset.js'

function shallowCopy(value: object): object {
  if (Array.isArray(value)) return value.slice() as unknown[]
  return Object.getPrototypeOf(value) === null ? Object.assign(Object.create(null) as object, value) : { ...value }
}

/** A damaged set has none, and is shown as the data that it is. */
function summaryOf(value: object): string | undefined {
  try {
    return isJustASet(value) ? printSummary(value) : undefined
  } catch {
    return undefined
  }
}

/**
 * For logs and debuggers: a copy of plain objects and arrays in which each set is a short text. A long
 * set is cut after twelve runs. Other values stay as they are, and a cycle is copied as a cycle.
 *
 * @example
 * assert.deepEqual(B.readable({ rows: B.of(1, 2, 3, 9), page: 2 }), { rows: 'BitSet(4) {1-3,9}', page: 2 })
 *
 * @cost O(size of the value), in which a set counts as O(depth).
 * @throws Never, unless a getter in the value does.
 * @category Views
 */
export function readable(value: unknown): unknown {
  const copies = new Map<object, unknown>()
  function shown(part: unknown): unknown {
    if (!Array.isArray(part) && !isPlainObject(part)) return part
    if (!copies.has(part)) copies.set(part, summaryOf(part) ?? shallowCopy(part))
    return copies.get(part)
  }
  const result = shown(value)
  // The loop also reaches the copies that it adds, so no depth of nesting overflows the stack.
  for (const copy of copies.values()) {
    if (typeof copy === 'string') continue
    const fields = copy as Record<string, unknown>
    for (const key of Object.keys(fields)) fields[key] = shown(fields[key])
  }
  return result
}
