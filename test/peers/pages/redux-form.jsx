// A redux-form whose one field is a set.
import * as B from 'persistent-bitset'
import { act } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { combineReducers, legacy_createStore } from 'redux'
import { Field, reducer, reduxForm } from 'redux-form'
import { WAYS } from './ways.js'

window.IS_REACT_ACT_ENVIRONMENT = true

/** The members that the field shows after each index is toggled. */
window.clicks = async (way, indices) => {
  const { keep, read, write } = WAYS[way]
  const element = document.createElement('div')
  let field
  function Rows({ input }) {
    field = input
    return input.value === '' ? '' : B.toRangeString(read(input))
  }
  const Form = reduxForm({ form: 'f' })(() => <Field name="rows" component={Rows} />)
  await act(async () =>
    createRoot(element).render(
      <Provider store={legacy_createStore(combineReducers({ form: reducer }))}>
        <Form initialValues={{ rows: keep(B.empty) }} />
      </Provider>,
    ),
  )
  const shown = []
  for (const index of indices) {
    await act(async () => write(field, B.flip(read(field), index)))
    shown.push(element.textContent)
  }
  return shown
}
