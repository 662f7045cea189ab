// A store for the Redux DevTools extension, with the options that the query names.
import { configureStore } from '@reduxjs/toolkit'
import * as B from 'persistent-bitset'
import { devToolsOptions, middlewareOptions } from 'persistent-bitset/redux'

const OPTIONS = { '?ours': devToolsOptions, '?alone': true, '?persist': { ...devToolsOptions, features: undefined } }

window.replayed = []

const store = configureStore({
  reducer(state = { rows: B.empty }, { type, payload }) {
    window.replayed.push(type)
    return type === 'add' ? { rows: B.union(state.rows, payload) } : state
  },
  middleware: (getDefault) => getDefault(middlewareOptions),
  devTools: OPTIONS[location.search],
})

window.add = (text) => void store.dispatch({ type: 'add', payload: B.fromString(text) })
window.rows = () => (B.isBitSet(store.getState().rows) ? B.toRangeString(store.getState().rows) : 'not a set')
