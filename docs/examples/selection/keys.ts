import { useEffect, useEffectEvent } from 'react'

/**
 * Handles keys wherever the focus is, except in the text box. It listens on the document, because React sees no key
 * while nothing has the focus: after a load, or once a focused button is disabled.
 */
export function useKeys(handle: (event: KeyboardEvent) => void) {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.target instanceof HTMLInputElement)) handle(event)
  })
  useEffect(() => {
    document.addEventListener('keydown', onKeyDown)
    return () => document.removeEventListener('keydown', onKeyDown)
  }, [])
}
