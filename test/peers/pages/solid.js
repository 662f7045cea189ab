// Solid, which behaves as it does for users only in a page.
import * as B from 'persistent-bitset'
import { createSignal } from 'solid-js'
import { createStore, produce, reconcile } from 'solid-js/store'

const shown = (bits) => (B.isBitSet(bits) ? B.toRangeString(bits) : 'damaged')

/** For each way to clear index 7, the old version and the new one afterwards. */
window.solid = () => {
  const first = () => B.of(1, 7, 5000, 5001)
  const inStore = (update) => {
    const old = first()
    const [state, set] = createStore({ rows: old })
    update(set, B.clear(state.rows, 7))
    return [old, state.rows].map(shown)
  }
  const old = first()
  const [rows, setRows] = createSignal(old)
  setRows((bits) => B.clear(bits, 7))
  return {
    signal: [old, rows()].map(shown),
    object: inStore((set, next) => set({ rows: next })),
    produce: inStore((set) => set(produce((state) => (state.rows = B.clear(state.rows, 7))))),
    path: inStore((set, next) => set('rows', next)),
    reconcile: inStore((set, next) => set(reconcile({ rows: next }))),
  }
}
