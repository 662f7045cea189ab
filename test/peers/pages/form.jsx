// A react-hook-form whose field for a set is on a tab, which starts closed.
import * as B from 'persistent-bitset'
import { act } from 'react'
import { createRoot } from 'react-dom/client'
import { useController, useForm } from 'react-hook-form'
import { WAYS } from './ways.js'

window.IS_REACT_ACT_ENVIRONMENT = true

/** The title at the end and, after each step, the members that the form would submit and those that the field shows. */
window.form = async (way, steps) => {
  const { keep, read, write } = WAYS[way]
  const [element, kept] = [document.createElement('div'), (list) => keep(B.fromString(list))]
  const root = createRoot(element)
  let form, field
  function Field() {
    field = useController({ control: form.control, name: 'rows' }).field
    return B.toRangeString(read(field))
  }
  function Form({ isOpen }) {
    form = useForm({ defaultValues: { rows: kept('1-2'), title: 'old' } })
    // keepDirtyValues needs this to have been read.
    return form.formState.dirtyFields && isOpen && <Field />
  }
  const reset = (options) => (list) => form.reset({ rows: kept(list), title: 'new' }, options)
  const STEPS = {
    open: () => root.render(<Form isOpen />),
    close: () => root.render(<Form isOpen={false} />),
    edit: (list) => write(field, B.fromString(list)),
    setValue: (list) => form.setValue('rows', kept(list), { shouldDirty: true }),
    reset: reset(),
    keepDefault: reset({ keepDefaultValues: true }),
    keepDirty: reset({ keepDirtyValues: true }),
  }
  await act(async () => STEPS.close())
  const rows = []
  for (const [step, list = ''] of steps.map((text) => text.split(' '))) {
    await act(async () => STEPS[step](list))
    rows.push([B.toRangeString(read({ value: form.getValues().rows })), element.textContent])
  }
  return { rows, title: form.getValues().title }
}
