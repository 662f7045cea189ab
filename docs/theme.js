// TypeDoc's default theme puts the signatures of a function with two call forms below its whole comment.
import { DefaultTheme, DefaultThemeRenderContext, JSX, ReflectionKind } from 'typedoc'

const element = JSX.createElement
const byText = (a, b) => a.text.localeCompare(b.text)

/** A table of calls needs the room of the page's own menu. */
const WIDE_TABLES = `
  td code { overflow-wrap: anywhere }
  @media (min-width: 1200px) {
    .container-main:has(td code) { grid-template-columns: minmax(0, 1fr) minmax(0, 3.8fr) 0 }
    .container-main:has(td code) .page-menu { display: none }
  }`

class Context extends DefaultThemeRenderContext {
  constructor(...args) {
    super(...args)
    const usual = this.reflectionTemplate
    this.reflectionTemplate = (page) =>
      page.model.kindOf(ReflectionKind.Function) ? this.functionPage(page.model) : usual(page)
  }

  /** The signatures, with the one that takes the set first on top, and then the comment. */
  functionPage(model) {
    const documented = model.comment ? model : model.signatures[0]
    return element(
      'section',
      { class: 'tsd-panel' },
      model.signatures.toReversed().map((signature) => this.signatureBox(signature)),
      this.commentSummary(documented),
      this.commentTags(documented),
    )
  }

  /** Each use of a type parameter links to its anchor, and no list of them follows, so the anchors are here. */
  signatureBox(signature) {
    const anchors = signature.typeParameters?.map((parameter) => element('span', { id: this.getAnchor(parameter) }))
    return element('div', { class: 'tsd-signature' }, anchors, this.memberSignatureTitle(signature))
  }
}

class SignaturesFirst extends DefaultTheme {
  /** The three entries stand on their own, above the groups of the manual. */
  buildNavigation(project) {
    return super
      .buildNavigation(project)
      .flatMap((group) => (group.text === 'API' ? group.children.toSorted(byText) : group))
  }

  getRenderContext(page) {
    return new Context(this.router, this, page, this.application.options)
  }
}

export function load(app) {
  app.renderer.hooks.on('head.end', () => element('style', null, WIDE_TABLES))
  app.renderer.defineTheme('signatures-first', SignaturesFirst)
}
