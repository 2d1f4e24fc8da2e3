import { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { asIs, expected, prop, toText, type Property } from '../../core/property.js';
import { goesNowhere, isSafeUrl } from '../../protocol/urls.js';
import { FLAG_ATTRIBUTES } from '../../zuml/build/markup-writer.js';
import { isMediaAttribute, languageOfAttribute } from '../../zuml/escape/index.js';
import { escapeHtml, TrustedHtml } from '../../zuml/trusted-html.js';
import { FOCUS_EVENTS, HtmlBasedComponent } from '../base/html-based.js';

export function checkedUrl(value: unknown, media: boolean): string {
  const url = toText(value);
  if (isSafeUrl(url, media) || goesNowhere(url)) return url;
  throw expected('a relative URL or one with a safe scheme', url);
}

const htmlTag: Property<string, unknown> = {
  ...prop.text('The name of its element.', { internal: true }),
  coerce(value) {
    const tag = toText(value);
    if (!/^([a-z][\w.-]*)?$/i.test(tag)) throw expected('the name of an HTML element', value);
    return tag;
  },
};

/** A component that stands for an element of plain HTML, with attributes of any name. */
export class HtmlTag extends define(Component, {
  view: 'tag',
  properties: {
    htmlTag,
    domAttributes: prop.object<Readonly<Record<string, string>>>(
      'object',
      'The attributes that have no property.',
      {
        internal: true,
        wire: asIs,
      },
    ),
  },
  events: { ...HtmlBasedComponent.table.spec.events, ...FOCUS_EVENTS },
}) {
  getTag(): string {
    return this.htmlTag;
  }

  /** Sets or, with null, removes an attribute. One such as `onclick` is script, so keep users' text out of it. */
  setDynamicProperty(name: string, value: unknown): void {
    if (this.table.property(name)) return this.setProperty(name, value);
    if (!/^[a-z@:][\w:.@-]*$/i.test(name)) throw expected("an attribute's name", name);
    const { [name]: _replaced, ...others } = this.domAttributes ?? {};
    const isAbsent = value == null || (value === false && FLAG_ATTRIBUTES.test(name));
    this.domAttributes = isAbsent ? others : { ...others, [name]: this.attributeText(name, value) };
  }

  getDynamicProperty(name: string): unknown {
    if (this.table.property(name)) return this.getProperty(name);
    return this.domAttributes && Object.hasOwn(this.domAttributes, name) ? this.domAttributes[name] : null;
  }

  hasDynamicProperty(name: string): boolean {
    return this.getDynamicProperty(name) !== null;
  }

  private attributeText(name: string, value: unknown): string {
    const language = languageOfAttribute(name);
    if (language === 'url') return checkedUrl(value, isMediaAttribute(this.htmlTag, name));
    return language === 'html' && !(value instanceof TrustedHtml) ? escapeHtml(toText(value)) : toText(value);
  }
}
