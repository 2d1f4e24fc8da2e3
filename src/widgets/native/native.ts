import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { prop, toText } from '../../core/property.js';
import { TrustedHtml } from '../../zuml/trusted-html.js';
import { sanitize, sanitizeAround } from '../html/sanitize.js';
import { HtmlTag } from './html-tag.js';

type Markup = string | TrustedHtml;
type Side = 'prologContent' | 'epilogContent';

/**
 * Plain markup around its children. One stands for a whole run of elements in the `native` namespace.
 * What code gives it is sanitised, unless wrapped in `trustedHtml()`.
 */
export class HtmlNativeComponent extends define(HtmlTag, {
  view: 'native',
  native: true,
  properties: {
    prologContent: prop.text('The HTML before its children.', { internal: true }),
    epilogContent: prop.text('The HTML after its children.', { internal: true }),
    piece: prop.flag("Whether it is only a piece of its parent's HTML, between two components.", {
      internal: true,
    }),
  },
}) {
  /** The sides that are not trusted, as they were given. */
  declare private untrusted?: Readonly<Partial<Record<Side, string>>>;

  constructor(tag?: string | object | null, prolog?: Markup | null, epilog?: Markup | null) {
    super(
      typeof tag === 'object' && tag ? tag : { htmlTag: tag, prologContent: prolog, epilogContent: epilog },
    );
  }

  override get prologContent(): string {
    return super.prologContent;
  }

  override set prologContent(html: Markup | null) {
    this.take('prologContent', html);
  }

  override get epilogContent(): string {
    return super.epilogContent;
  }

  override set epilogContent(html: Markup | null) {
    this.take('epilogContent', html);
  }

  private take(side: Side, html: Markup | null): void {
    const text = html instanceof TrustedHtml ? '' : toText(html);
    if (text && /^(script|style)$/i.test(this.htmlTag))
      throw new UiException(`The text of a native <${this.htmlTag}> is code, so wrap it in trustedHtml().`);
    if (!text) this.storeProperty(side, html);
    if (!text && !this.untrusted) return;
    const { prologContent = '', epilogContent = '' } = (this.untrusted = { ...this.untrusted, [side]: text });
    const [prolog, epilog] =
      prologContent && epilogContent
        ? sanitizeAround(prologContent, epilogContent)
        : [sanitize(prologContent), sanitize(epilogContent)];
    if (prologContent) this.storeProperty('prologContent', prolog);
    if (epilogContent) this.storeProperty('epilogContent', epilog);
  }
}
