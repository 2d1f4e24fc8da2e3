import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import type { TrustedHtml } from '../../zuml/trusted-html.js';
import { XulElement } from '../base/xul-element.js';
import { htmlRows, sanitizeContent } from './content.js';

export interface Html {
  get content(): string;
  set content(html: string | TrustedHtml);
}

export class Html extends define(XulElement, {
  tag: 'html',
  description:
    'A piece of HTML. What the page writes literally is kept; any other value is sanitised unless wrapped in `trustedHtml()`.',
  argument: 'content',
  textAs: 'content',
  children: [],
  properties: {
    ...htmlRows('The HTML.'),
    scriptedMarkup: prop.text('In place of `markup`, trusted HTML that has script in it.', {
      internal: true,
    }),
  },
}) {}

sanitizeContent(Html);
