import type { Component } from '../../core/component.js';
import type { ComponentClass } from '../../core/define.js';
import type { IdSpace } from '../../core/id-space.js';
import { toText } from '../../el/index.js';
import { escapeFor, type Escape } from '../escape/index.js';
import type { NativeInfo, TextInfo } from '../model/infos.js';
import { evaluateText } from '../names/evaluate.js';
import { escapeHtml, TrustedHtml } from '../trusted-html.js';

const VOID_ELEMENTS = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
// An HTML parser drops these tags from a fragment, so they travel under other names.
const DOCUMENT_ELEMENTS = /^(html|head|body)$/i;
export const FLAG_ATTRIBUTES =
  /^(checked|disabled|readonly|required|selected|multiple|hidden|open|autofocus)$/i;

const escapeAsText: Escape = (value) =>
  value instanceof TrustedHtml ? value.html : escapeHtml(toText(value));
// An ampersand stays, since pages write `&amp;nbsp;` for an entity of HTML.
const escapeTags = (literal: string): string => literal.replaceAll('<', '&lt;');

/**
 * Collects native markup. With a host it cuts the markup around the components inside: the first piece is the
 * host's prolog, the last its epilog, and those between are children of their own.
 */
export class MarkupWriter {
  text = '';
  private hasProlog = false;

  constructor(
    private readonly host: Component | null,
    /** False where the result is shown as text, and so needs no escapes. */
    private readonly escapes = true,
  ) {}

  open(info: NativeInfo, self: IdSpace): void {
    if (!info.tag) return;
    this.text += `<${this.nameOf(info.tag)}`;
    for (const property of info.properties) {
      const value = property.isEffective(self) ? property.getValue(self) : null;
      if (value == null || (value === false && FLAG_ATTRIBUTES.test(property.name))) continue;
      // `srcdoc` is a document of its own, in which a whole value is text too.
      const text = property.language === 'html' ? escapeAsText(value, '') : toText(value);
      this.text += ` ${property.name}="${escapeHtml(text).replaceAll('&#39;', "'")}"`;
    }
    this.text += VOID_ELEMENTS.test(info.tag) ? '/>' : '>';
  }

  close({ tag }: NativeInfo): void {
    if (tag && !VOID_ELEMENTS.test(tag)) this.text += `</${this.nameOf(tag)}>`;
  }

  write({ text, language, pageDefinition: page }: TextInfo, self: IdSpace): void {
    if (!this.escapes) this.text += evaluateText(text, page, self);
    else if (language === 'text') this.text += evaluateText(text, page, self, escapeAsText, escapeTags);
    else this.text += evaluateText(text, page, self, escapeFor(language));
  }

  /** Ends a piece, since something that is not markup comes next. */
  cut(): void {
    const { host, text } = this;
    if (!host) return;
    if (!this.hasProlog) host.setProperty('prologContent', new TrustedHtml(text));
    else if (text)
      host.appendChild(
        new (host.constructor as ComponentClass)({ prologContent: new TrustedHtml(text), piece: true }),
      );
    this.hasProlog = true;
    this.text = '';
  }

  finish(): void {
    this.host?.setProperty(this.hasProlog ? 'epilogContent' : 'prologContent', new TrustedHtml(this.text));
  }

  private nameOf(tag: string): string {
    return this.host && DOCUMENT_ELEMENTS.test(tag) ? `z-${tag}` : tag;
  }
}
