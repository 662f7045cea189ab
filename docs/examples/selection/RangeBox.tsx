import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { type SyntheticEvent, useState } from 'react'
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

export function RangeBox() {
  const dispatch = useAppDispatch()
  const { rowCount } = useAppSelector(current)
  const [text, setText] = useState('')
  const [{ error, summary }, setReply] = useState<{ error?: string; summary?: string }>({})

  function onSubmit(event: SyntheticEvent) {
    event.preventDefault()
    const result = C.bitSetFromString({ within: [0, rowCount] }).decode(text)
    if (result._tag === 'Left') return setReply({ error: causeOf(result.left) })
    setReply({ summary: summaryOf(result.right) })
    dispatch(actions.add(result.right))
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
            setReply({})
          }}
        />
        <button>Add</button>
      </div>
      {error && <p role="alert">{error}</p>}
      <div role="status">{summary}</div>
    </form>
  )
}
