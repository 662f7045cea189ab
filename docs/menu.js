// Runs in the reference's pages. TypeDoc's menu for narrow screens answers only to a pointer, and keeps a state of its own.
{
  const { classList } = document.documentElement
  const usual = document.querySelector('#tsd-toolbar-menu-trigger')
  // A copy has none of TypeDoc's listeners, and without the attribute it gets none.
  const trigger = usual.cloneNode(true)
  trigger.removeAttribute('data-toggle')
  usual.replaceWith(trigger)
  const menu = document.querySelector('.col-sidebar')
  const close = () => classList.remove('has-menu')

  trigger.addEventListener('click', (click) => {
    click.preventDefault()
    if (classList.toggle('has-menu')) menu.querySelector('summary').focus()
  })
  menu.addEventListener('click', ({ target }) => target.closest('a') && close())
  document.querySelector('.overlay').addEventListener('click', close)
  document.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !classList.contains('has-menu')) return
    close()
    trigger.focus()
  })
}
