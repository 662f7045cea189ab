// The two ways to keep a set in a form's field. The manual advises text.
import * as B from 'persistent-bitset'
import { read, write } from 'recipes'

export const WAYS = {
  text: { keep: B.toRangeString, read, write },
  set: { keep: (bits) => bits, read: (field) => field.value, write: (field, next) => field.onChange(next) },
}
