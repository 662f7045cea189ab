// Makes the library copy nodes as it does in Firefox and Safari: see src/trie/copies.ts.
Object.defineProperty(Error.prototype, 'lineNumber', { value: 0, writable: true })
