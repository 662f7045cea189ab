import { readable } from '../operations/readable.js'
import { getEntries, isImmutable } from './checks.js'

/** DevTools types a sanitizer as returning what it was given, although it only shows the result. */
function sanitize<A>(value: A): A {
  return readable(value) as A
}

/**
 * For `getDefaultMiddleware`. The development checks do not walk the nodes of a set, wherever it is in a state or an
 * action, and still check all else. To add options of your own, spread its two fields.
 *
 * In development, where Immer has not frozen the state, they freeze the nodes under the root of each set. Do not rely
 * on the checks to protect a set: a deep merge in a `createSlice` reducer damages it, and nothing is reported.
 *
 * @example
 * const store = configureStore({
 *   reducer: (rows: B.BitSet = B.of(1)) => rows,
 *   middleware: (getDefault) => getDefault(middlewareOptions),
 * })
 * assert.deepEqual(store.getState(), B.of(1))
 *
 * @cost O(what an action changed), where the state is frozen plain data, and up to 40 values for each set that is not
 * frozen. Each object above a bigint or another value that is not plain is read on every action, even if you allow the
 * value. Put their whole table in `ignoredPaths`. For bigints you can instead set `disableCache: false`, which reads
 * all of a set whenever its slice changes.
 * @category Redux
 */
export const middlewareOptions: {
  /** For the check that nothing mutates the state. */
  readonly immutableCheck: {
    /** True of a primitive and a frozen object. Given a set, it freezes the nodes under its root. */
    readonly isImmutable: (value: unknown) => boolean
  }
  /** For the check that the state and each action are plain data. */
  readonly serializableCheck: {
    /** The entries of an object. None for a set, or for frozen plain data that was checked before. */
    readonly getEntries: (value: object) => [string, unknown][]
    /** Always true: `getEntries` has a cache of its own. */
    readonly disableCache: boolean
  }
} = { immutableCheck: { isImmutable }, serializableCheck: { getEntries, disableCache: true } }

/**
 * For the `devTools` option of `configureStore`. Redux DevTools shows states and actions through `readable`.
 * The store itself keeps its sets. It turns off the Persist button and the Test tab, which would take those texts
 * for states.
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
