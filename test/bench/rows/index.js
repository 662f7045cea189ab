// A row is a piece of work. `prepare(library, data)` is not timed. It returns `run`, which is, and the number of
// operations in one run; or nothing, if the library cannot do the work. `run` returns a checksum, or `answer` makes
// one from what it returned. `data` has the `sets` as arrays, the same as `built` by the library, and `keep`, which
// must be applied to any other operand: in a store, it freezes it.
import { FORMAT_ROWS } from './formats.js'
import { OPERATION_ROWS } from './operations.js'
import { FACET_ROWS, SHARED_ROWS } from './shared.js'

export { SHARED_ROWS }
export const RACED_ROWS = [...SHARED_ROWS, ...FACET_ROWS]
export const ROWS = [...RACED_ROWS, ...OPERATION_ROWS, ...FORMAT_ROWS]
