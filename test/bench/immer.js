// One edit of a set in Immer's state, for any engine. Immer freezes the nodes, unless the outer object is frozen already.
import './shell.js'
import { createNextState, current } from '@reduxjs/toolkit'
import * as B from '../../dist/index.js'
import { randomIndices } from '../support/random.js'
import { timerOf } from './measure.js'

let timer

export function start(freezesOutside) {
  const keep = freezesOutside ? Object.freeze : (bits) => bits
  let state = createNextState({ rows: keep(B.fromIterable(randomIndices(1, 1_000_000, 0.5))) }, () => {})
  let row = 0
  function toggle(draft) {
    row = (row + 7919) % 1_000_000
    draft.rows = keep(B.flip((freezesOutside ? current(draft) : draft).rows, row))
  }
  timer = timerOf(() => (state = createNextState(state, toggle)), 2)
}

export const time = () => timer()
