import { type NodeLimitOptions, checkMaxNodes } from '../calls/limits.js'
import { checkOptions } from '../calls/options.js'

/** A checked copy of the options. */
export function checkNodeLimit(name: string, options: unknown): NodeLimitOptions {
  return { maxNodes: checkMaxNodes(name, checkOptions(name, options, ['maxNodes']).maxNodes) }
}
