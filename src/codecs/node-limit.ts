import { type NodeLimitOptions, checkMaxNodes } from '../calls/limits.js'
import { checkOptions } from '../calls/options.js'

/** A checked copy of the options, if they set a limit. Without one, a reader has none to check again at each call. */
export function checkNodeLimit(name: string, options: unknown): NodeLimitOptions | undefined {
  const maxNodes = checkMaxNodes(name, checkOptions(name, options, ['maxNodes']).maxNodes)
  return maxNodes === undefined ? undefined : { maxNodes }
}
