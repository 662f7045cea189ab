import * as C from 'persistent-bitset/codecs'
import { type SyntheticEvent, useState } from 'react'
import { causeOf } from './errors'
import { actions, current, useAppDispatch, useAppSelector } from './store'

export function RangeBox() {
  const dispatch = useAppDispatch()
  const { rowCount } = useAppSelector(current)
  const [text, setText] = useState('')
  const [error, setError] = useState<string>()

  function onSubmit(event: SyntheticEvent) {
    event.preventDefault()
    const result = C.bitSetFromString({ within: [0, rowCount] }).decode(text)
    if (result._tag === 'Left') return setError(causeOf(result.left))
    setError(undefined)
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
            setError(undefined)
          }}
        />
        <button>Add</button>
      </div>
      {error && <p role="alert">{error}</p>}
    </form>
  )
}
