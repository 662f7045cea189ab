// fp-ts's `Option` is plain data, so it is built here and the main entry loads nothing.
import type { Option } from 'fp-ts/lib/Option.js'
import { END } from '../trie/geometry.js'
import { NOT_FOUND } from '../trie/reading/seek.js'

export const none: Option<never> = /* @__PURE__ */ Object.freeze({ _tag: 'None' })

/** The outcome of a search, which is `none` if it ran off either end of the indices. */
export const found = (index: number): Option<number> =>
  index === NOT_FOUND || index === END ? none : { _tag: 'Some', value: index }
