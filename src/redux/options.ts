import { readable } from '../operations/readable.js'
import { freezeBelowRoot, isJustASet, rootOf } from '../trie/bitset.js'

/**
 * Redux Toolkit's own rule. The nodes under a set's root are first frozen, which costs only the new ones. The root is
 * left for Toolkit to watch: outside Immer, `lodash.merge` skips a frozen object in silence, but changes a root.
 */
function isImmutable(value: unknown): boolean {
  if (!isJustASet(value)) return typeof value !== 'object' || Object.isFrozen(value)
  if (Object.isFrozen(rootOf(value))) return Object.isFrozen(value)
  freezeBelowRoot(value)
  return false
}

/** DevTools types a sanitizer as returning what it was given, although it only shows the result. */
function sanitize<A>(value: A): A {
  return readable(value) as A
}

/**
 * For `getDefaultMiddleware`. The development check for mutation does not walk the nodes of a set, and still checks all
 * else. To add options of your own, spread it.
 *
 * Where Immer has not frozen the state, it freezes the nodes under the root of each set. Do not rely on the check to
 * protect a set: a deep merge in a `createSlice` reducer damages it, and nothing is reported.
 *
 * @example
 * const store = configureStore({
 *   reducer: (rows: B.BitSet = B.of(1)) => rows,
 *   middleware: (getDefault) => getDefault(middlewareOptions),
 * })
 * assert.deepEqual(store.getState(), B.of(1))
 *
 * @cost O(what an action changed), with Redux Toolkit 2.17 or later, and up to 40 values for each set that is not frozen.
 * Toolkit's check of serializability still reads an unfrozen set in an action's payload whole, unless its
 * `ignoredActionPaths` has that path.
 * @category Redux
 */
export const middlewareOptions: {
  /** For the check that nothing mutates the state. */
  readonly immutableCheck: {
    /** True of a primitive and a frozen object. Given a set, it freezes the nodes under its root. */
    readonly isImmutable: (value: unknown) => boolean
  }
} = { immutableCheck: { isImmutable } }

/**
 * For the `devTools` option of `configureStore`. Redux DevTools shows states and actions through `readable`. The store
 * itself keeps its sets. It turns off the Persist button and the Test tab, which would use those texts as real state.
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
  /** The extension's defaults, but for `persist` and `test`. Once any is given, it turns off each that is not listed. */
  readonly features: Readonly<
    Record<'export' | 'import', 'custom'> &
      Record<'persist' | 'pause' | 'lock' | 'jump' | 'skip' | 'reorder' | 'dispatch' | 'sync' | 'test', boolean>
  >
} = {
  stateSanitizer: sanitize,
  actionSanitizer: sanitize,
  features: {
    persist: false,
    export: 'custom',
    import: 'custom',
    pause: true,
    lock: true,
    jump: true,
    skip: true,
    reorder: true,
    dispatch: true,
    sync: true,
    test: false,
  },
}
