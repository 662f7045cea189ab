import { checkMaxNodes } from '../calls/limits.js'
import { checkOptions } from '../calls/options.js'

/**
 * How large a set a few bytes may ask for.
 *
 * @example
 * const forAServer: C.NodeLimitOptions = { maxNodes: 1000 }
 * assert.ok(E.isRight(C.bitSetFromString(forAServer).decode('0-999999')))
 *
 * @category Types
 */
export interface NodeLimitOptions {
  /**
   * The most trie nodes that one `decode` may build. A node takes at most 320 bytes in Node. Raise it to open a large
   * stored set, or lower it to guard a server. The default is 2^22, and for 32-bit Roaring there is none.
   */
  readonly maxNodes?: number | undefined
}

export function checkNodeLimit(name: string, options: unknown): number | undefined {
  return checkMaxNodes(name, checkOptions(name, options, ['maxNodes']).maxNodes)
}
