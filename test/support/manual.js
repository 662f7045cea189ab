// The manual's own code, so that tests follow the advice as it is printed.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import ts from 'typescript'

export const blocksIn = (markdown) =>
  [...markdown.matchAll(/^```(?:ts|js|typescript|javascript)\n([^]*?)^```/gm)].map(([, code]) => code)

/** A page is the name of one in docs/, or the path of any other file. */
const pathOf = (page) => (page.includes('.') ? page : `docs/${page}.md`)
const textOf = (page) => readFileSync(pathOf(page), 'utf8')
export const codeOf = (page) => (pathOf(page).endsWith('.md') ? blocksIn(textOf(page)).join('\n') : textOf(page))

function namesIn(statement) {
  const { name } = statement.declarationList?.declarations[0] ?? statement
  return name?.elements?.map((element) => element.name.text) ?? [name?.text]
}

/** The declarations of these names on a page, as JavaScript. */
export function recipeSource(page, names) {
  const { statements } = ts.createSourceFile('page.ts', codeOf(page), ts.ScriptTarget.Latest, true)
  const found = statements.filter((node) => namesIn(node).some((name) => names.includes(name)))
  assert.deepEqual(found.flatMap(namesIn).sort(), names.toSorted(), `${pathOf(page)} declares ${names}`)
  return transformSync(found.map((node) => node.getText().replace(/^export /, '')).join('\n'), { loader: 'ts' }).code
}

export function evaluate(body, imports) {
  const scope = { B, C, ...imports }
  return new Function(...Object.keys(scope), body)(...Object.values(scope))
}

/** Their values. `imports` is what they use beside `B` and `C`. */
export const recipes = (page, names, imports) => evaluate(`${recipeSource(page, names)}\nreturn { ${names} }`, imports)

/** The first inline code on a page that contains `part`. */
export function inlineCode(page, part) {
  const code = textOf(page)
    .match(/(?<=`)[^`\n]+(?=`)/g)
    .find((span) => span.includes(part))
  assert.ok(code, `${pathOf(page)} has ${part}`)
  return code
}

/** A function of `parameters`, whose result is that code. */
export const inlineCall = (page, part, parameters, imports) =>
  evaluate(`return (${parameters}) => ${inlineCode(page, part)}`, imports)

const cellsOf = (line) =>
  line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim())

/** Each table of a page: its `head`, the cells of its `rows`, and the `call` in a comment `run: …` above it. */
export const tablesIn = (page) =>
  Array.from(textOf(page).matchAll(/(?:^<!-- run: (.*) -->\n\n)?((?:^\|.*\n)+)/gm), ([, call, table]) => {
    const [head, , ...rows] = table.trimEnd().split('\n').map(cellsOf)
    return { call, head, rows }
  })

/** The rows of a page's tables whose first column has this heading. */
export const tableRows = (page, heading) =>
  tablesIn(page).flatMap(({ head, rows }) => (head[0] === heading ? rows : []))

/** Each piece of inline code in a cell. */
export const codeIn = (cell) => Array.from(cell.matchAll(/`(.*?)`/g), ([, code]) => code)

export const SYSTEMS = tableRows('systems', 'System and type')

/** The `read` and the `write` of a row of that table. A codec's result is unwrapped. */
export function callsFor(system, imports) {
  const row = SYSTEMS.find(([name]) => name === system)
  assert.ok(row, `docs/systems.md has a row for ${system}`)
  const [read, write] = row.slice(1).map((cell) => codeIn(cell)[0])
  const calls = evaluate(`return { read: (value) => ${read}, write: (bits, width) => ${write} }`, imports)
  const unwrapped = ({ left, right }) => right ?? assert.fail(left[0].message)
  return {
    read: read.includes('.decode(') ? (value) => unwrapped(calls.read(value)) : calls.read,
    write: calls.write,
    takesWidth: write.includes('width'),
  }
}
