import { createRequire } from 'node:module'

/** Loads a package of this folder. */
export const requirePeer = createRequire(import.meta.url)

export const importPeer = (name) => import(name)
