// Sets of Unicode code points: build, combine, edit with undo, encode and decode.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'

const show = (label, value) => console.log(`${label.padEnd(34)}${value}`)

const codePoints = B.range(0, 0x110000)
const matching = (pattern) => B.filter(codePoints, (point) => pattern.test(String.fromCodePoint(point)))

const letters = matching(/\p{Letter}/u)
const upperCase = matching(/\p{Uppercase_Letter}/u)
const greek = matching(/\p{Script=Greek}/u)
const greekCapitals = B.intersection(greek, upperCase)

show('Letters', B.cardinality(letters))
show('Upper case', B.cardinality(upperCase))
show('Greek', B.cardinality(greek))
show('Greek capitals', B.cardinality(greekCapitals))
show('Greek, but not letters', pipe(greek, B.difference(letters), B.cardinality))
show('From Alpha on', String.fromCodePoint(...B.values(B.intersection(greekCapitals, B.range(0x391, 0x3aa)))))

// Versions share their unchanged parts, so undo can simply keep the old ones.
function reducer(state = { present: letters, past: [] }, action) {
  const { present, past } = state
  if (action.type === 'undo' && past.length > 0) return { present: past[0], past: past.slice(1) }
  const next = action.type === 'ban' ? B.difference(present, action.points) : present
  return next === present ? state : { present: next, past: [present, ...past] }
}

const edited = reducer(undefined, { type: 'ban', points: greekCapitals })
const undone = reducer(edited, { type: 'undo' })

console.log()
show('Letters without Greek capitals', B.cardinality(edited.present))
show('Removed by that edit', B.cardinality(B.diff(letters, edited.present).removed))
show('Letters after undo', B.cardinality(undone.present))

console.log()
for (const [label, codec] of [
  ['Java bytes', C.BitSetFromBytes],
  ['Java longs', C.BitSetFromLongs],
  ['Roaring', C.BitSetFromRoaring],
]) {
  const encoded = codec.encode(letters)
  const same = pipe(codec.decode(encoded), E.exists(B.equals(letters)))
  show(`Letters as ${label}`, `${encoded.byteLength} bytes, ${same ? 'decoded to the same set' : 'DECODED WRONGLY'}`)
  if (!same) process.exitCode = 1
}
