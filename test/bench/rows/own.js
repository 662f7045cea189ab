// What the rows that only this library has are made with.

/** A number that two builds must agree on, for any result. */
function checksum(B, result) {
  if (typeof result === 'bigint') return Number(result % 1009n)
  if (result?.bitset) return B.hashCode(result)
  // Builds may differ in the header that they give a Roaring bitmap, so bytes are judged by their end.
  if (ArrayBuffer.isView(result)) return checksum(B, result.at(-1))
  if (typeof result === 'string' || Array.isArray(result)) return result.length
  if (typeof result === 'object') return Object.values(result).reduce((sum, part) => sum + checksum(B, part), 0)
  return Number(result) || 0
}

/**
 * A row that times `call(operand)` for each of `operandsOf(data, B)`. `callOf(B, C)` gives the call, or nothing
 * if this build lacks the function.
 */
export function row(name, operandsOf, callOf) {
  return {
    name,
    label: name,
    prepare({ B, C }, data) {
      const call = B && callOf(B, C)
      if (!call) return undefined
      const operands = operandsOf(data, B, C)
      if (operands.length === 0) return undefined
      return {
        operations: operands.length,
        run() {
          let result
          for (let n = 0; n < operands.length; n++) result = call(operands[n])
          return result
        },
        answer: () => operands.reduce((sum, operand) => sum + checksum(B, call(operand)), 0),
      }
    },
  }
}

export const eachSet = ({ built }) => built

/** The sets that 32-bit Roaring can hold. */
export const narrowSets = ({ built, sets }) => built.filter((_, n) => sets[n].at(-1) < 2 ** 32)

/** Every sixth set, for work that pays for each index. */
export const someSets = ({ built }) => built.filter((_, n) => n % 6 === 0)

/** A random index, as a small integer where it fits one. */
export function below(end, random) {
  const index = Math.floor(random() * end)
  return index < 2 ** 31 ? index | 0 : index
}
