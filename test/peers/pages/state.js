// The state libraries that behave as they do for users only in a page.
import * as B from 'persistent-bitset'
import { createElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { useController, useForm } from 'react-hook-form'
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

/** The form's values after an edit of the set, and a reset that should keep it. */
window.form = (isControlled) => {
  let form, field
  const Field = () => void ({ field } = useController({ control: form.control, name: 'rows' }))
  function Form() {
    form = useForm({ defaultValues: { rows: B.of(1, 2), title: 'old' } })
    return form.formState.dirtyFields && isControlled && createElement(Field)
  }
  flushSync(() => createRoot(document.createElement('div')).render(createElement(Form)))
  const edited = B.of(1, 2, 3)
  flushSync(() => (isControlled ? field.onChange(edited) : form.setValue('rows', edited, { shouldDirty: true })))
  flushSync(() => form.reset({ rows: B.of(33, 34), title: 'new' }, { keepDirtyValues: true }))
  return [shown(form.getValues().rows), form.getValues().title]
}
