// The libraries that render a component again only if a value that it read has changed.
import * as B from 'persistent-bitset'
import { act, useLayoutEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { createContainer } from 'react-tracked'
import { wholeSet } from 'recipes'
import { proxy, ref, useSnapshot } from 'valtio'

window.IS_REACT_ACT_ENVIRONMENT = true

const viewOf = (bits) => ({ rows: bits, saved: bits, other: 0 })

function valtio(initial, keep, keepRestored = keep) {
  const state = proxy({ view: viewOf(keep(initial)) })
  return {
    Provider: ({ children }) => children,
    useSets: () => useSnapshot(state).view,
    assign: (key, value) => (state.view[key] = key === 'other' ? value : value && keep(value)),
    restore: (bits) => (state.view = viewOf(keepRestored(bits))),
  }
}

function tracked(initial, useSets) {
  let setState
  const container = createContainer(() => {
    const pair = useState(viewOf(initial))
    setState = pair[1]
    return pair
  })
  return {
    Provider: container.Provider,
    useSets: () => useSets(container),
    assign: (key, value) => setState((old) => ({ ...old, [key]: value })),
    restore: (bits) => setState(viewOf(bits)),
  }
}

const STORES = {
  'Valtio alone': (initial) => valtio(initial, (bits) => bits),
  'Valtio with ref': (initial) => valtio(initial, ref),
  'Valtio with ref, except on restoring': (initial) => valtio(initial, ref, (bits) => bits),
  'react-tracked alone': (initial) => tracked(initial, ({ useTrackedState }) => useTrackedState()),
  'react-tracked with wholeSet': (initial) =>
    tracked(initial, ({ useTrackedState }) => {
      const state = useTrackedState()
      return { rows: wholeSet(state.rows), saved: wholeSet(state.saved) }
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
  const { Provider, useSets, assign, restore } = STORES[store](B.fromString(initial))
  let editable, shown
  function Status() {
    const { rows, saved } = useSets()
    const text = rows === null ? 'none' : B.equals(rows, saved) ? 'saved' : 'edited'
    // React may call a component and drop the result.
    useLayoutEffect(() => void ([editable, shown] = [rows, text]))
    return text
  }
  const root = createRoot(document.createElement('div'))
  const mount = (key) =>
    root.render(
      <Provider>
        <Status key={key} />
      </Provider>,
    )
  function apply(edit, argument) {
    if (edit === 'remount') return mount(screens.length)
    if (edit === 'restore') return restore(JSON.parse(JSON.stringify(B.fromString(argument))))
    const [key, value] = EDITS[edit](editable, argument)
    // This throws if a proxy is about to enter the state.
    structuredClone(value)
    assign(key, value)
  }
  await act(async () => mount('first'))
  const screens = []
  for (const edit of edits) {
    shown = null
    await act(async () => void apply(...edit.split(' ')))
    screens.push(shown)
  }
  return screens
}
