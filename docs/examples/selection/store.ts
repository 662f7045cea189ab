import { type PayloadAction, configureStore, createSlice } from '@reduxjs/toolkit'
import * as B from 'persistent-bitset'
import { devToolsOptions, middlewareOptions } from 'persistent-bitset/redux'
import { useDispatch, useSelector } from 'react-redux'

export const FIRST_ROW_COUNT = 1_000_000
export const MOST_VERSIONS = 200

export interface Version {
  rowCount: number
  selected: B.BitSet
}

export interface State {
  // Versions share their unchanged parts, so the history can hold whole sets.
  versions: Version[]
  /** The version that is shown. Those before it can be undone to, and those after it redone. */
  position: number
}

const initialState: State = { versions: [{ rowCount: FIRST_ROW_COUNT, selected: B.empty }], position: 0 }

export function current({ versions, position }: State): Version {
  const version = versions[position]
  if (version === undefined) throw new RangeError(`There is no version ${position}.`)
  return version
}

/** The history after an edit, unless that changes nothing. */
export function withVersion(state: State, version: Version): State {
  const { rowCount, selected } = current(state)
  if (version.rowCount === rowCount && B.equals(version.selected, selected)) return state
  const versions = [...state.versions.slice(0, state.position + 1), version].slice(-MOST_VERSIONS)
  return { versions, position: versions.length - 1 }
}

/** A reducer that makes a new version from the current one. */
function edit<P>(change: (version: Version, payload: P) => Partial<Version>) {
  return (state: State, { payload }: PayloadAction<P>): State => {
    const before = current(state)
    return withVersion(state, { ...before, ...change(before, payload) })
  }
}

const slice = createSlice({
  name: 'selection',
  initialState,
  reducers: {
    toggle: edit(({ selected }, row: number) => ({ selected: B.flip(selected, row) })),
    add: edit(({ selected }, rows: B.BitSet) => ({ selected: B.union(selected, rows) })),
    selectAll: edit<void>(({ rowCount }) => ({ selected: B.range(0, rowCount) })),
    clear: edit<void>(() => ({ selected: B.empty })),
    invert: edit<void>(({ selected, rowCount }) => ({ selected: B.flipRange(selected, 0, rowCount) })),
    insertRow: edit(({ selected, rowCount }, at: number) => ({
      selected: B.splice(selected, at, 0, 1),
      rowCount: rowCount + 1,
    })),
    deleteRow: edit(({ selected, rowCount }, at: number) => ({
      selected: B.splice(selected, at, 1, 0),
      rowCount: rowCount - 1,
    })),
    undo: (state) => void (state.position = Math.max(0, state.position - 1)),
    redo: (state) => void (state.position = Math.min(state.versions.length - 1, state.position + 1)),
    replace: (_, { payload }: PayloadAction<State>) => payload,
  },
})

export const { actions } = slice

export function makeStore(preloadedState = initialState) {
  return configureStore({
    reducer: slice.reducer,
    preloadedState,
    middleware: (getDefault) => getDefault(middlewareOptions),
    devTools: devToolsOptions,
  })
}

export const useAppSelector = useSelector.withTypes<State>()
export const useAppDispatch = useDispatch.withTypes<ReturnType<typeof makeStore>['dispatch']>()
