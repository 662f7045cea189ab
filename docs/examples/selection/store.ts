import { type PayloadAction, configureStore, createSlice } from '@reduxjs/toolkit'
import * as B from 'persistent-bitset'
import { useDispatch, useSelector } from 'react-redux'

export const ROW_COUNT = 1_000_000
export const allRows = B.range(0, ROW_COUNT)

interface State {
  selected: B.BitSet
  // Versions share their unchanged parts, so the history can hold whole sets.
  past: B.BitSet[]
  future: B.BitSet[]
}

function commit(state: State, next: B.BitSet): void {
  if (B.equals(next, state.selected)) return
  state.past.push(state.selected)
  state.future = []
  state.selected = next
}

function travel(state: State, from: B.BitSet[], to: B.BitSet[]): void {
  const next = from.pop()
  if (next === undefined) return
  to.push(state.selected)
  state.selected = next
}

const slice = createSlice({
  name: 'selection',
  initialState: (): State => ({ selected: B.empty, past: [], future: [] }),
  reducers: {
    toggle: (state, { payload: row }: PayloadAction<number>) => commit(state, B.flip(state.selected, row)),
    add: (state, { payload: rows }: PayloadAction<B.BitSet>) => commit(state, B.union(state.selected, rows)),
    replace: (state, { payload: rows }: PayloadAction<B.BitSet>) => commit(state, rows),
    invert: (state) => commit(state, B.flipRange(state.selected, 0, ROW_COUNT)),
    undo: (state) => travel(state, state.past, state.future),
    redo: (state) => travel(state, state.future, state.past),
  },
})

export const { actions } = slice

export function makeStore(selected: B.BitSet) {
  return configureStore({ reducer: slice.reducer, preloadedState: { selected, past: [], future: [] } })
}

export const useAppSelector = useSelector.withTypes<State>()
export const useAppDispatch = useDispatch.withTypes<ReturnType<typeof makeStore>['dispatch']>()
