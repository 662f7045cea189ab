import { type UIEvent, useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'

export const ROW_HEIGHT = 16
export const VISIBLE_ROWS = 22
/**
 * Chromium cuts an element off at 33 million device pixels, and Firefox stops moving a sticky one at 8.9 million CSS pixels.
 * With much less height, one notch of the wheel would skip rows.
 */
const MOST_HEIGHT = 8_000_000

const travelOf = (box: Element) => box.scrollHeight - box.clientHeight

/** Which rows a scrolling box shows. They stay in place, and the share that was scrolled chooses the first. */
export function useVisibleRows(rowCount: number) {
  const box = useRef<HTMLDivElement>(null)
  const [scrolledTo, setScrolledTo] = useState(0)
  const hidden = Math.max(0, rowCount - VISIBLE_ROWS)
  const first = Math.min(scrolledTo, hidden)

  function onScroll({ currentTarget }: UIEvent) {
    setScrolledTo(Math.round((hidden * currentTarget.scrollTop) / (travelOf(currentTarget) || 1)))
  }

  function scrollTo(top: number) {
    box.current!.scrollTop = (top / (hidden || 1)) * travelOf(box.current!)
  }
  // With more or fewer rows, the same first row is at another share.
  useLayoutEffect(() => scrollTo(first), [hidden])

  function reveal(row: number) {
    const top = Math.min(row, Math.max(first, row + 1 - VISIBLE_ROWS))
    flushSync(() => setScrolledTo(top))
    scrollTo(top)
    // The window may be smaller than the box.
    document.getElementById(`row-${row}`)?.scrollIntoView({ block: 'nearest' })
  }

  const rows = Array.from({ length: rowCount - hidden }, (_, n) => first + n)
  return { box, rows, height: Math.min(rowCount * ROW_HEIGHT, MOST_HEIGHT), onScroll, reveal }
}
