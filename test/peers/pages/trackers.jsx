// The libraries that render a component again only if a value that it read has changed.
import * as B from 'persistent-bitset'
import { trackMemo } from 'proxy-compare'
import { act, useLayoutEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { createContainer, getUntrackedObject } from 'react-tracked'
import { proxy, ref, useSnapshot } from 'valtio'

window.IS_REACT_ACT_ENVIRONMENT = true

function valtio(initial, keep) {
  const kept = (bits) => bits && keep(bits)
  const state = proxy({ rows: kept(initial), saved: kept(initial), other: 0 })
  return {
    Provider: ({ children }) => children,
    useSets: () => useSnapshot(state),
    assign: (key, value) => (state[key] = key === 'other' ? value : kept(value)),
  }
}

function tracked(initial, useSets) {
  let setState
  const container = createContainer(() => {
    const pair = useState({ rows: initial, saved: initial, other: 0 })
    setState = pair[1]
    return pair
  })
  return {
    Provider: container.Provider,
    useSets: () => useSets(container),
    assign: (key, value) => setState((old) => ({ ...old, [key]: value })),
  }
}

const STORES = {
  'Valtio alone': (initial) => valtio(initial, (bits) => bits),
  'Valtio with ref': (initial) => valtio(initial, ref),
  'react-tracked alone': (initial) => tracked(initial, ({ useTrackedState }) => useTrackedState()),
  'react-tracked with trackMemo': (initial) => ({
    ...tracked(initial, ({ useTrackedState }) => {
      const state = useTrackedState()
      trackMemo(state.rows)
      trackMemo(state.saved)
      return state
    }),
    untracked: getUntrackedObject,
  }),
  'react-tracked with useSelector': (initial) =>
    tracked(initial, ({ useSelector }) => ({
      rows: useSelector((state) => state.rows),
      saved: useSelector((state) => state.saved),
    })),
}

/** Each edit is given `rows` as the component last read it, as a click handler would be. */
const EDITS = {
  rows: (_, list) => ['rows', list === 'null' ? null : B.fromString(list)],
  flip: (rows, index) => ['rows', B.flip(rows, +index)],
  set: (rows, index) => ['rows', B.set(rows, +index)],
  empty: () => ['rows', B.empty],
  save: (rows) => ['saved', rows],
  other: () => ['other', 1],
}

/** What a component that compares two sets shows after each edit, or null where it was not rendered again. */
window.screens = async (store, initial, edits) => {
  const { Provider, useSets, assign, untracked = (bits) => bits } = STORES[store](B.fromString(initial))
  let editable, shown
  function Status() {
    const { rows, saved } = useSets()
    const text = rows === null ? 'none' : B.equals(rows, saved) ? 'saved' : 'edited'
    // React may call a component and drop the result.
    useLayoutEffect(() => void ([editable, shown] = [rows, text]))
    return text
  }
  await act(async () =>
    createRoot(document.createElement('div')).render(
      <Provider>
        <Status />
      </Provider>,
    ),
  )
  const screens = []
  for (const [edit, argument] of edits.map((text) => text.split(' '))) {
    shown = null
    const [key, value] = EDITS[edit](untracked(editable), argument)
    // This throws if a proxy is about to enter the state.
    structuredClone(value)
    await act(async () => void assign(key, value))
    screens.push(shown)
  }
  return screens
}
