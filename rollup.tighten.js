// A Rollup plugin that writes numeric constants and one-line helpers out where they are used, declares functions as
// constants, and shortens private names. `npm run test:dist` runs the tests on the result.
//
// The source names every bit trick. V8 stops inlining once a function has used up a budget of bytecode, or where a call
// was rare when it compiled the function, so those names cost `has` and sparse algebra 10 to 20%. And no minifier can
// know that a property is private.
import { readFileSync } from 'node:fs'
import ts from 'typescript'

const parse = (code, file = 'chunk.js') => ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true)

function descendants(node, found = []) {
  ts.forEachChild(node, (child) => void (found.push(child), descendants(child, found)))
  return found
}

/** The text of `root`, with the outermost nodes for which `replace` gives a text replaced by it. */
function rewrite(root, replace) {
  const { text } = root.getSourceFile()
  let [result, at] = ['', ts.isSourceFile(root) ? 0 : root.getStart()]
  for (const node of [root, ...descendants(root)]) {
    const replacement = node.getStart() >= at ? replace(node) : undefined
    if (replacement !== undefined) [result, at] = [result + text.slice(at, node.getStart()) + replacement, node.end]
  }
  return result + text.slice(at, root.end)
}

/** Whether a node is the use of a variable, and not a declaration, a property or an export. */
const isUse = (node) => ts.isIdentifier(node) && node.parent.name !== node && node.parent.propertyName !== node

/** The top-level declarations whose names are declared nowhere else, so that every use of the name means them. */
function unshadowed(source, declarations) {
  const declares = [ts.isVariableDeclaration, ts.isParameter, ts.isBindingElement, ts.isFunctionDeclaration]
  const all = descendants(source).filter((node) => declares.some((is) => is(node)))
  const isAlone = (node) => all.every((other) => other === node || other.name.text !== node.name.text)
  return new Map(declarations.filter(isAlone).map((node) => [node.name.text, node]))
}

function inlineConstants(source) {
  const constants = unshadowed(
    source,
    source.statements
      .filter((node) => ts.isVariableStatement(node) && node.declarationList.flags & ts.NodeFlags.Const)
      .flatMap((node) => node.declarationList.declarations)
      .filter(({ initializer }) => /^-?\d\w*$/.test(initializer.getText())),
  )
  return rewrite(source, (node) =>
    isUse(node) && constants.has(node.text) ? `(${constants.get(node.text).initializer.getText()})` : undefined,
  )
}

const LONGEST_HELPER = 100

/** Whether a function is one short expression of its parameters, `Math` and `Array.isArray`. */
function isHelper({ body: { statements }, parameters }) {
  if (statements.length !== 1 || !ts.isReturnStatement(statements[0])) return false
  const known = [...parameters.map((parameter) => parameter.getText()), 'Math', 'Array', 'undefined']
  const isPure = (node) =>
    isUse(node) ? known.includes(node.text) : !ts.isShorthandPropertyAssignment(node) && !ts.isFunctionLike(node)
  return statements[0].getWidth() <= LONGEST_HELPER && descendants(statements[0]).every(isPure)
}

/** Whether an argument can be evaluated any number of times, in any order. */
const isPlain = (node) =>
  ts.isParenthesizedExpression(node) ? isPlain(node.expression) : ts.isIdentifier(node) || ts.isNumericLiteral(node)

function inlineHelpers(source) {
  const helpers = unshadowed(source, source.statements.filter(ts.isFunctionDeclaration).filter(isHelper))
  return rewrite(source, (call) => {
    const helper = ts.isCallExpression(call) && ts.isIdentifier(call.expression) && helpers.get(call.expression.text)
    if (!helper || call.arguments.length !== helper.parameters.length || !call.arguments.every(isPlain))
      return undefined
    // A call outside any function is marked as pure, which an expression cannot be.
    if (!ts.findAncestor(call, ts.isFunctionLike)) return undefined
    const given = new Map(helper.parameters.map(({ name }, n) => [name.text, call.arguments[n].getText()]))
    return `(${rewrite(helper.body.statements[0].expression, (node) => (isUse(node) ? given.get(node.text) : undefined))})`
  })
}

/** For each class that the modules export, its private members, as tsc declared them. */
function privateMembers(moduleIds) {
  const isPrivate = (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private
  const classes = moduleIds
    .map((id) => parse(readFileSync(id.replace(/\.js$/, '.d.ts'), 'utf8'), 'module.d.ts'))
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
  return new Map(
    classes.map(({ name, members }) => [name.text, members.filter(isPrivate).map((member) => member.name.text)]),
  )
}

function shortenPrivateNames(source, classes) {
  const isThis = (node) => node?.kind === ts.SyntaxKind.ThisKeyword
  return rewrite(source, (node) => {
    const position = classes.get(ts.findAncestor(node, ts.isClassDeclaration)?.name.text)?.indexOf(node.text) ?? -1
    const { parent } = node
    if (!ts.isIdentifier(node) || position < 0 || parent.name !== node) return undefined
    const short = String.fromCharCode('a'.charCodeAt(0) + position)
    if (ts.isMethodDeclaration(parent) || (ts.isPropertyAccessExpression(parent) && isThis(parent.expression)))
      return short
    return ts.isBindingElement(parent) && isThis(parent.parent.parent.initializer)
      ? `${short}: ${node.text}`
      : undefined
  })
}

/** V8 need not check that a constant is still the same function. They go first, as declarations are hoisted. */
function functionsAsConstants(source) {
  const { text, statements } = source
  const needsKeyword = (node) => node.kind === ts.SyntaxKind.ThisKeyword || node.text === 'arguments'
  const isConvertible = (node) =>
    ts.isFunctionDeclaration(node) && !node.asteriskToken && !descendants(node).some(needsKeyword)
  const isDirective = (node) => ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)
  const asConstant = (node) =>
    `${text.slice(node.pos, node.getStart())}const ${node.name.text} = ${text.slice(node.name.end, node.body.pos)} => ${node.body.getText()};`
  return [
    ...statements.filter(isDirective).map((node) => node.getFullText()),
    ...statements.filter(isConvertible).map(asConstant),
    ...statements.filter((node) => !isDirective(node) && !isConvertible(node)).map((node) => node.getFullText()),
    '\n',
  ].join('')
}

export const tighten = () => ({
  name: 'tighten',
  renderChunk(chunk, { moduleIds }) {
    let code = inlineConstants(parse(chunk))
    // Once the helpers that it calls are written out, a function may be one itself.
    for (let before; before !== code;) code = inlineHelpers(parse((before = code)))
    return shortenPrivateNames(parse(functionsAsConstants(parse(code))), privateMembers(moduleIds))
  },
})
