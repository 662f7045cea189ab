import type * as t from 'io-ts'

/** What to show a person: a message without the codec's name and the path, as in "Invalid BitSet at rows: ". */
export function causeOf(errors: t.Errors): string {
  const message = errors[0]?.message
  if (message === undefined) return 'A value has the wrong type.'
  return message.replace(/^Invalid .*?: (.)(.*)/s, (_, first: string, rest: string) => first.toUpperCase() + rest)
}
