import { popcount } from '../../bits/word.js'
import { type BitSet, fromRoot } from '../bitset.js'
import { commonLevel, digitOf, levelFor, nodeSpan } from '../geometry.js'
import { newNode } from '../make.js'
import { type Node, Slot, countOf } from '../node.js'

/**
 * Assembles branches from subtrees that arrive in ascending order. It holds the right edge of the
 * trie: the latest subtree, and at each level above it the children of the branch that is still open.
 */
export class Spine {
  /** The children of all open branches, the highest level's first. Only the first `size` are in use. */
  private readonly children: Node[] = [false]
  private size = 0
  /** For each level, the mask of its open branch. */
  private readonly masks: number[] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  private latest: Node = false
  private latestLevel = 0
  private latestBase = 0

  /** @param onNode Is called for each array that becomes part of the trie. */
  constructor(private readonly onNode?: () => void) {}

  append(node: Node, level: number, base: number): void {
    if (node === false) return
    if (typeof node === 'object') this.onNode?.()
    if (this.latest !== false) {
      const shared = commonLevel(this.latestBase, base)
      this.adopt(this.closeThrough(shared - 1), shared)
    }
    this.latest = node
    this.latestLevel = level
    this.latestBase = base
  }

  finish(): BitSet {
    const level = Math.max(this.latestLevel, levelFor(this.latestBase))
    return fromRoot(this.closeThrough(level), level)
  }

  /** Closes the open branches up to level `top`, and returns the subtree at that level. */
  private closeThrough(top: number): Node {
    let node = this.latest
    for (let level = this.latestLevel + 1; level <= top; level++) {
      // A lone index without siblings stands for its parent too.
      if (typeof node === 'number' && this.masks[level] === 0) continue
      this.adopt(node, level)
      node = this.close(level)
    }
    return node
  }

  private adopt(child: Node, level: number): void {
    this.children[this.size++] = child
    this.masks[level] |= 1 << digitOf(this.latestBase, level)
  }

  private close(level: number): Node {
    const mask = this.masks[level]
    const slots = popcount(mask)
    const branch = newNode(slots)
    this.masks[level] = 0
    this.size -= slots
    let count = 0
    for (let n = 0; n < slots; n++) {
      const child = this.children[this.size + n]
      branch[Slot.FIRST + n] = child
      count += countOf(child, level - 1)
    }
    if (count === nodeSpan(level)) return true
    branch[Slot.MASK] = mask
    branch[Slot.COUNT] = count
    this.onNode?.()
    return branch
  }
}
