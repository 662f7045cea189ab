import { readable } from '../operations/readable.js'
import { isJustASet } from '../trie/bitset.js'

/** Redux Toolkit's own rule, and sets. */
function isImmutable(value: unknown): boolean {
  return typeof value !== 'object' || value === null || Object.isFrozen(value) || isJustASet(value)
}

function getEntries(value: object): [string, unknown][] {
  return isJustASet(value) ? [] : Object.entries(value)
}

/** DevTools types a sanitizer as returning what it was given, although it only shows the result. */
function sanitize<A>(value: A): A {
  return readable(value) as A
}

/**
 * For `getDefaultMiddleware`. The development checks treat a set as one value, wherever it is in a state or an
 * action, and still check all else. To add options of your own, spread its two fields.
 *
 * It turns off the cache of the serializability check, because filling that cache reads every node. So the rest of
 * the state is walked on each action, even where it is frozen and has not changed.
 *
 * @example
 * const store = configureStore({
 *   reducer: (rows: B.BitSet = B.of(1)) => rows,
 *   middleware: (getDefault) => getDefault(middlewareOptions),
 * })
 * assert.deepEqual(store.getState(), B.of(1))
 *
 * @cost O(1) for each set.
 * @category Redux
 */
export const middlewareOptions: {
  /** For the check that nothing mutates the state. */
  readonly immutableCheck: {
    /** True of a set, a frozen object and a primitive. */
    readonly isImmutable: (value: unknown) => boolean
  }
  /** For the check that the state and each action are plain data. */
  readonly serializableCheck: {
    /** The entries of an object, and none for a set. */
    readonly getEntries: (value: object) => [string, unknown][]
    /** Always true. */
    readonly disableCache: boolean
  }
} = { immutableCheck: { isImmutable }, serializableCheck: { getEntries, disableCache: true } }

/**
 * For the `devTools` option of `configureStore`. Redux DevTools shows states and actions through `readable`.
 * The store itself keeps its sets.
 *
 * @example
 * const store = configureStore({ reducer: (rows: B.BitSet = B.of(1, 2, 3)) => rows, devTools: devToolsOptions })
 * assert.equal(devToolsOptions.stateSanitizer(store.getState()), 'BitSet(3) {1-3}')
 *
 * @cost As `readable`, for each state and action that DevTools is sent.
 * @category Redux
 */
export const devToolsOptions: {
  /** `readable`, with the type that DevTools asks for. */
  readonly stateSanitizer: <S>(state: S) => S
  /** The same, for actions. */
  readonly actionSanitizer: <A>(action: A) => A
} = { stateSanitizer: sanitize, actionSanitizer: sanitize }
