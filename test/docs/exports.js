// The exports of the built entries, as TypeScript sees them.
import { resolve } from 'node:path'
import ts from 'typescript'

export const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Node16,
  types: ['node'],
}

const ENTRIES = ['index', 'codecs', 'redux']
const entries = ENTRIES.map((entry) => resolve(`dist/${entry}.d.ts`))
const program = ts.createProgram(entries, OPTIONS)
const checker = program.getTypeChecker()

export const EXPORTS = entries.flatMap((file, n) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const isValue = (symbol.flags & ts.SymbolFlags.Value) !== 0
    return {
      name: exported.name,
      entry: ENTRIES[n],
      isValue,
      signatures: isValue
        ? checker
            .getTypeOfSymbol(symbol)
            .getCallSignatures()
            .map(({ parameters }) => parameters.length)
        : [],
      type: isValue ? checker.typeToString(checker.getTypeOfSymbol(symbol)) : undefined,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      tags: symbol.getJsDocTags(checker).map(({ name, text }) => ({ name, text: ts.displayPartsToString(text) })),
    }
  }),
)
