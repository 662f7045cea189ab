import { useVirtualizer } from '@tanstack/react-virtual'
import * as B from 'persistent-bitset'
import { type KeyboardEvent, useRef } from 'react'
import { actions, current, useAppDispatch, useAppSelector } from './store'

// Browsers cap the height of an element, Firefox at about 17 million pixels.
const ROW_HEIGHT = 16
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
  const anchor = useRef(0)
  const box = useRef<HTMLDivElement>(null)
  const list = useVirtualizer({ count: rowCount, getScrollElement: () => box.current, estimateSize: () => ROW_HEIGHT })

  function choose(row: number, extend: boolean) {
    setActive(row)
    const other = Math.min(anchor.current, rowCount - 1)
    if (extend) dispatch(actions.add(B.range(Math.min(other, row), Math.max(other, row) + 1)))
    else dispatch(actions.toggle((anchor.current = row)))
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.altKey || event.metaKey) return
    const move = MOVES[event.key]
    if (event.key === ' ') choose(active, event.shiftKey)
    else if (move !== undefined) {
      const row = Math.max(0, Math.min(rowCount - 1, active + move))
      setActive(row)
      list.scrollToIndex(row)
    } else return
    event.preventDefault()
  }

  return (
    <div
      ref={box}
      role="listbox"
      aria-label="Rows"
      aria-multiselectable
      aria-activedescendant={`row-${active}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ position: 'relative', height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index: row, start }) => (
          <div
            key={row}
            id={`row-${row}`}
            role="option"
            aria-selected={B.has(selected, row)}
            aria-posinset={row + 1}
            aria-setsize={rowCount}
            className={row === active ? 'active' : undefined}
            style={{ top: start, lineHeight: `${ROW_HEIGHT}px` }}
            onClick={(event) => choose(row, event.shiftKey)}
          >
            Row {row}
          </div>
        ))}
      </div>
    </div>
  )
}
