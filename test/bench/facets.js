// A table whose rows each have one of some values, at random. So the rows of a value are scattered evenly.
import { probesBelow, randomIndices, randomSource } from '../support/random.js'

export const TABLE_ROWS = 500_000

export const halfTheRows = () => randomIndices(1, TABLE_ROWS, 0.5)

/** The value of each row. */
export const facetColumn = (values) => probesBelow(values, TABLE_ROWS, randomSource(8))

export function rowsByValue(column, values) {
  const lists = Array.from({ length: values }, () => [])
  column.forEach((value, row) => lists[value].push(row))
  return lists
}
