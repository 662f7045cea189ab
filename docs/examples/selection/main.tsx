import * as B from 'persistent-bitset'
import { useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { useShortcuts } from './keys'
import { RangeBox } from './RangeBox'
import { Rows } from './Rows'
import { Sizes } from './Sizes'
import { load, synchronize } from './storage'
import { MOST_VERSIONS, actions, current, makeStore, useAppDispatch, useAppSelector } from './store'

const restored = load()
const store = makeStore(restored.save?.state)

function App() {
  const dispatch = useAppDispatch()
  const count = useAppSelector((state) => B.cardinality(current(state).selected))
  const rowCount = useAppSelector((state) => current(state).rowCount)
  const [chosenRow, setActive] = useState(0)
  const active = Math.min(chosenRow, rowCount - 1)
  const canUndo = useAppSelector((state) => state.position > 0)
  const canRedo = useAppSelector((state) => state.position < state.versions.length - 1)
  const [problem, setProblem] = useState(restored.problem)
  useEffect(() => synchronize(store, restored.save, setProblem), [])
  useShortcuts()

  return (
    <main>
      <h1>A million rows</h1>
      {problem && <p role="alert">{problem}</p>}
      <div className="bar">
        <button onClick={() => dispatch(actions.selectAll())}>Select all</button>
        <button onClick={() => dispatch(actions.clear())}>Clear</button>
        <button onClick={() => dispatch(actions.invert())}>Invert</button>
        {/* A button that is `disabled` loses the focus, and the next Space would scroll. */}
        <button onClick={() => dispatch(actions.undo())} aria-disabled={!canUndo}>
          Undo
        </button>
        <button onClick={() => dispatch(actions.redo())} aria-disabled={!canRedo}>
          Redo
        </button>
        <output>{count.toLocaleString('en')} selected</output>
      </div>
      <div className="bar rows">
        <button onClick={() => dispatch(actions.insertRow(active))}>Insert a row before row {active}</button>
        <button onClick={() => rowCount > 1 && dispatch(actions.deleteRow(active))} aria-disabled={rowCount === 1}>
          Delete row {active}
        </button>
        <output>{rowCount.toLocaleString('en')} rows</output>
      </div>
      <RangeBox />
      <div className="columns">
        <Rows active={active} setActive={setActive} />
        <Sizes />
      </div>
      <p className="help">
        In the list, a click or Space toggles a row, and with Shift adds a range; Up, Down, Page Up, Page Down, Home and
        End move. Anywhere but in the text box, Ctrl+A selects all, Ctrl+Z undoes, and Ctrl+Shift+Z redoes; Cmd works as
        Ctrl. The undo history keeps the last {MOST_VERSIONS - 1} edits, survives a reload, and is shared between tabs.
      </p>
    </main>
  )
}

createRoot(document.getElementById('app')!).render(
  <Provider store={store}>
    <App />
  </Provider>,
)
