import { checkBoolean, checkRange } from '../calls/arguments.js'
import { mustBe } from '../calls/errors.js'
import { type NodeLimitOptions, checkMaxNodes } from '../calls/limits.js'

/**
 * Which indices {@link fromString} allows, and how much memory the set may take.
 *
 * @example
 * const twelvePages: B.FromStringOptions = { within: [1, 13], openStart: true }
 * assert.deepEqual(B.fromString('-2, 11-', twelvePages), B.of(1, 2, 11, 12))
 * assert.throws(() => B.fromString('1, 13', twelvePages), /column 4, an index must be from 1 to 12/)
 *
 * @category Types
 */
export interface FromStringOptions extends NodeLimitOptions {
  /** The half-open range of the indices that exist. Any other is refused. With it, `10-` runs to the last index. */
  readonly within?: readonly [from: number, to: number] | undefined
  /**
   * Reads `-3` as a range from the first index of `within`, at the start of the list or after a comma or a semicolon.
   * It suits a print dialog, where nobody means a negative number. The default is false.
   */
  readonly openStart?: boolean | undefined
}

export const LIST_OPTIONS = ['maxNodes', 'openStart', 'within'] as const

/** A checked copy of the options. */
export function checkListOptions(
  name: string,
  { maxNodes, openStart = false, within }: Partial<Record<keyof FromStringOptions, unknown>>,
): FromStringOptions {
  if (within !== undefined && !(Array.isArray(within) && within.length === 2)) {
    throw new TypeError(mustBe(name, 'within', 'a [from, to] pair', within))
  }
  if (openStart === true && within === undefined) {
    throw new TypeError(`${name}: openStart needs the option within, which gives the first index`)
  }
  return {
    maxNodes: checkMaxNodes(name, maxNodes),
    openStart: checkBoolean(name, 'openStart', openStart),
    within: within && checkRange(`${name}: within`, within[0], within[1]),
  }
}
