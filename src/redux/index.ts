/**
 * Options for Redux Toolkit's development tools. A store works without them, but its check for mutation then reads
 * every node of a set that is not frozen, and DevTools shows the nodes in place of the members. This entry has no run-time dependency.
 *
 * Examples assume these imports:
 *
 * ```ts
 * import assert from 'node:assert/strict'
 * import { configureStore } from '@reduxjs/toolkit'
 * import * as B from 'persistent-bitset'
 * import { devToolsOptions, middlewareOptions } from 'persistent-bitset/redux'
 * ```
 *
 * @category API
 * @module persistent-bitset/redux
 */
export { devToolsOptions, middlewareOptions } from './options.js'
