import { useEffect } from 'react'
import { actions, useAppDispatch } from './store'

/** A Latin layout may move its letters, so there the letter counts. In another script, the place of the key does. */
function letterOf({ key, code }: KeyboardEvent): string {
  // With Shift, the key in the place of Z gives a sign in Arabic, Thai and Lao.
  const isOtherScript = /[^\p{Script=Latin}\p{Script=Common}]|[~(₭]/u.test(key)
  return (isOtherScript ? code.replace('Key', '') : key).toLowerCase()
}

/**
 * Select all, undo and redo, wherever the focus is except in the text box. It listens on the document, because React
 * sees no key while nothing has the focus: after a load, or a click on plain text.
 */
export function useShortcuts() {
  const dispatch = useAppDispatch()
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const hasCtrlOrMetaOnly = event.ctrlKey !== event.metaKey && !event.altKey
      if (!hasCtrlOrMetaOnly || event.target instanceof HTMLInputElement) return
      const key = letterOf(event)
      if (key === 'a' && !event.shiftKey) dispatch(actions.selectAll())
      else if (key === 'z') dispatch(event.shiftKey ? actions.redo() : actions.undo())
      else return
      event.preventDefault()
    }
    document.addEventListener('keydown', onKeyDown)
    return () => document.removeEventListener('keydown', onKeyDown)
  }, [dispatch])
}
