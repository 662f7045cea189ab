// Runs in the reference's pages. TypeDoc's menu for narrow screens answers only to a pointer, and this adds the keyboard.
{
  const { classList } = document.documentElement
  const trigger = document.querySelector('#tsd-toolbar-menu-trigger')
  const menu = document.querySelector('.col-sidebar')
  const isByKey = (click) => click.detail === 0
  const close = () => classList.remove('has-menu')

  trigger.addEventListener('click', (click) => {
    if (isByKey(click) && classList.toggle('has-menu')) menu.querySelector('summary').focus()
  })
  menu.addEventListener('click', (click) => {
    if (isByKey(click) && click.target.closest('a')) close()
  })
  menu.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return
    close()
    trigger.focus()
  })
  // TypeDoc closes only a menu that it opened.
  document.querySelector('.overlay').addEventListener('pointerdown', close)
}
