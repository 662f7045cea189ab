// TypeDoc's default theme puts the signatures of a function with two call forms below its whole comment.
import { DefaultTheme, DefaultThemeRenderContext, JSX, ReflectionKind } from 'typedoc'

const element = JSX.createElement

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
      model.signatures
        .toReversed()
        .map((signature) => element('div', { class: 'tsd-signature' }, this.memberSignatureTitle(signature))),
      this.commentSummary(documented),
      this.commentTags(documented),
    )
  }
}

class SignaturesFirst extends DefaultTheme {
  getRenderContext(page) {
    return new Context(this.router, this, page, this.application.options)
  }
}

export function load(app) {
  app.renderer.defineTheme('signatures-first', SignaturesFirst)
}
