import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { type SyntheticEvent, useEffect, useState } from 'react'
import { useStore } from 'react-redux'
import { causeOf } from './errors'
import { actions, current, useAppDispatch, useAppSelector } from './store'

const MOST_RUNS = 8

/** In words, because "0-499,999" may have been meant as one range. */
function summaryOf(rows: B.BitSet): string {
  const runs = C.BitSetFromRanges.encode(rows)
  const parts = runs
    .slice(0, MOST_RUNS)
    .map(([from, to]) => (to - from > 1 ? `rows ${from} to ${to - 1}` : `row ${from}`))
  if (runs.length > MOST_RUNS) parts.push('more')
  const count = B.cardinality(rows)
  const which = count === 0 ? '' : `: ${new Intl.ListFormat('en').format(parts)}`
  return `Read as ${count.toLocaleString('en')} ${count === 1 ? 'row' : 'rows'}${which}.`
}

/** For text that was refused. The library's own message for "-5" offers an option, which only a programmer can set. */
function faultIn(text: string, rowCount: number): string {
  const result = C.bitSetFromString({ within: [0, rowCount], openStart: true }).decode(text)
  return result._tag === 'Left'
    ? causeOf(result.left)
    : 'A range needs its start, as in 0-5, and indices are not negative.'
}

export function RangeBox() {
  const dispatch = useAppDispatch()
  const { rowCount } = useAppSelector(current)
  const [text, setText] = useState('')
  const [error, setError] = useState<string>()
  const [summary, setSummary] = useState<string>()
  // The summary is of the last edit, so whatever happens next makes it stale.
  const [isStale, setStale] = useState(false)
  const store = useStore()
  useEffect(() => store.subscribe(() => setStale(true)), [store])

  function onSubmit(event: SyntheticEvent) {
    event.preventDefault()
    const result = C.bitSetFromString({ within: [0, rowCount] }).decode(text)
    setError(result._tag === 'Left' ? faultIn(text, rowCount) : undefined)
    if (result._tag === 'Left') return
    dispatch(actions.add(result.right))
    setSummary(summaryOf(result.right))
    setStale(false)
  }

  return (
    <form onSubmit={onSubmit}>
      <div className="bar">
        <label htmlFor="ranges">Ranges</label>
        <input
          id="ranges"
          value={text}
          placeholder="0-99, 250, 5000-"
          aria-invalid={error !== undefined}
          onChange={(event) => {
            setText(event.target.value)
            setError(undefined)
            setSummary(undefined)
          }}
        />
        <button>Add</button>
      </div>
      {error && <p role="alert">{error}</p>}
      <div role="status" data-summary={summary}>
        {!isStale && summary}
      </div>
    </form>
  )
}
