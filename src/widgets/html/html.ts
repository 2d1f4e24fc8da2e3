import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { TrustedHtml } from '../../zuml/trusted-html.js';
import { XulElement } from '../base/xul-element.js';
import { sanitize } from './sanitize.js';

export class Html extends define(XulElement, {
  tag: 'html',
  description:
    'A piece of HTML. What the page writes literally is kept; any other value is sanitised unless wrapped in `trustedHtml()`.',
  argument: 'content',
  textAs: 'content',
  children: [],
  properties: {
    content: prop.text('The HTML.', { language: 'html', wire: false }),
    markup: prop.text('The HTML that is safe to show.', { internal: true }),
  },
}) {
  override get content(): string {
    return super.content;
  }

  override set content(content: string | TrustedHtml) {
    super.content = content as string;
    this.markup = content instanceof TrustedHtml ? content.html : sanitize(this.content);
  }
}
