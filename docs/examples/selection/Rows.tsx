import * as B from 'persistent-bitset'
import { type KeyboardEvent, useEffect, useRef } from 'react'
import { actions, current, useAppDispatch, useAppSelector } from './store'
import { ROW_HEIGHT, VISIBLE_ROWS, useVisibleRows } from './useVisibleRows'

const MOVES: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -20,
  PageDown: 20,
  Home: -Infinity,
  End: Infinity,
}

export function Rows({ active, setActive }: { active: number; setActive: (row: number) => void }) {
  const dispatch = useAppDispatch()
  const { selected, rowCount } = useAppSelector(current)
  const anchor = useRef<number>(undefined)
  // After an insertion or a deletion, the anchor's number may be another row's.
  useEffect(() => (anchor.current = undefined), [rowCount])
  const { box, rows, height, onScroll, reveal } = useVisibleRows(rowCount)

  function choose(row: number, extend: boolean) {
    setActive(row)
    // A range starts only from a row that is still selected, and Shift never deselects.
    if (!extend || anchor.current === undefined || !B.has(selected, anchor.current)) anchor.current = row
    const range = B.range(Math.min(anchor.current, row), Math.max(anchor.current, row) + 1)
    dispatch(extend ? actions.add(range) : actions.toggle(row))
  }

  function onKeyDown(event: KeyboardEvent) {
    const move = event.key === ' ' ? 0 : MOVES[event.key]
    const isHomeOrEnd = event.key === 'Home' || event.key === 'End'
    if (move === undefined || (event.ctrlKey && !isHomeOrEnd) || event.altKey || event.metaKey) return
    event.preventDefault()
    const row = Math.max(0, Math.min(rowCount - 1, active + move))
    setActive(row)
    reveal(row)
    if (event.key === ' ' && !event.repeat) choose(row, event.shiftKey)
  }

  return (
    <div
      ref={box}
      role="listbox"
      aria-label="Rows"
      aria-multiselectable
      aria-activedescendant={rows.includes(active) ? `row-${active}` : undefined}
      tabIndex={0}
      style={{ height: VISIBLE_ROWS * ROW_HEIGHT, lineHeight: `${ROW_HEIGHT}px` }}
      onKeyDown={onKeyDown}
      onScroll={onScroll}
    >
      <div style={{ height }}>
        <div className="visible">
          {rows.map((row) => (
            <div
              key={row}
              id={`row-${row}`}
              role="option"
              aria-selected={B.has(selected, row)}
              aria-posinset={row + 1}
              aria-setsize={rowCount}
              className={row === active ? 'active' : undefined}
              onClick={(event) => choose(row, event.shiftKey)}
            >
              Row {row}
            </div>
          ))}
        </div>
      </div>
    </div>
  )
}
