import { prop, type Property } from '../../core/property.js';
import type { Component } from '../../core/component.js';
import { entryOf, store } from '../../core/values.js';
import { TrustedHtml } from '../../zuml/trusted-html.js';
import { sanitize } from './sanitize.js';

/** The rows of a widget that shows HTML: `content` as it was given, and for the view what is safe of that. */
export function htmlRows(description: string): Record<'content' | 'markup', Property<string, unknown>> {
  return {
    content: prop.text(description, { language: 'html', wire: false }),
    markup: prop.text('The HTML that is safe to show.', { internal: true }),
  };
}

/** Only one with `scriptedMarkup` runs the script in trusted HTML. */
type HtmlHolder = Component & { markup: string; scriptedMarkup?: string };

const HAS_SCRIPT = /<script\b|<[^<>]*(\son[a-z]+\s*=|javascript:)/i;

/** Has a class with `htmlRows` sanitise its content, unless that is wrapped in `trustedHtml()`. */
export function sanitizeContent(type: { prototype: HtmlHolder }): void {
  const entry = entryOf(type.prototype, 'content');
  Object.defineProperty(type.prototype, 'content', {
    configurable: true,
    get(this: HtmlHolder) {
      return entry.access.readSlot(this);
    },
    set(this: HtmlHolder, content: unknown) {
      store(this, entry, content);
      const trusted = content instanceof TrustedHtml ? content.html : null;
      if ('scriptedMarkup' in this) this.scriptedMarkup = trusted && HAS_SCRIPT.test(trusted) ? trusted : '';
      this.markup = this.scriptedMarkup ? '' : (trusted ?? sanitize(entry.coerce(content) as string));
    },
  });
}
