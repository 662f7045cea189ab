// The reference's pages. TypeDoc's default theme puts the signatures of a function with two call forms below its whole comment.
import { Converter, DefaultTheme, DefaultThemeRenderContext, JSX, MarkdownEvent, ReflectionKind } from 'typedoc'

const element = JSX.createElement
const byText = (a, b) => a.text.localeCompare(b.text)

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
  /** The guide and the three entries stand on their own, above the groups of the manual. */
  buildNavigation(project) {
    return super
      .buildNavigation(project)
      .flatMap((group) => (['Start', 'API'].includes(group.text) ? group.children.toSorted(byText) : group))
  }

  getRenderContext(page) {
    return new Context(this.router, this, page, this.application.options)
  }
}

/** Where a signature is written as returning `R`, TypeDoc drops the arguments of the type that `R` stands for. */
function keepTypeArguments(context, reflection, declaration, signature) {
  if (declaration?.type && context.checker.getTypeFromTypeNode(declaration.type).isTypeParameter())
    reflection.type = context.converter.convertType(context.withScope(reflection), signature.getReturnType())
}

/** Lets a call in a table wrap between its names: after an opening bracket, or before a method of a call or a long name. */
function withBreaksInCalls(html) {
  const withBreaks = (code) => code.replace(/(?<=\()(?!\))|(?<=\w{8}|\))(?=\.\w)/g, '<wbr>')
  return html.replace(/<td>.*/g, (cell) => cell.replace(/(?<=<code>)[^<]*/g, withBreaks))
}

/** Keeps short code, such as the text `3-5`, from wrapping at a dash. */
const withShortCodeWhole = (html) => html.replace(/<code>(?=[^<\s]{1,24}<\/code>)/g, '<code class="whole">')

function adjustHtml(event) {
  event.parsedText = withShortCodeWhole(withBreaksInCalls(event.parsedText))
}

export function load(app) {
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, keepTypeArguments)
  // The low priority puts it after TypeDoc's own listener, which makes the HTML.
  app.renderer.on(MarkdownEvent.PARSE, adjustHtml, -100)
  app.renderer.defineTheme('signatures-first', SignaturesFirst)
}
