import { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { prop, toText, type Property, type PropertyOptions } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_IMPORTANT, CE_REPEAT_IGNORE } from '../../protocol/messages.js';
import { CheckEvent } from '../base/state-events.js';
import { InputEvent } from '../input/input-event.js';
import { checkedUrl, HtmlTag } from './html-tag.js';

/** Unlike other text, an attribute may be there and empty, as in `alt=""`. */
function attribute(
  name: string,
  options: PropertyOptions<string | null> = {},
): Property<string | null, unknown> {
  return {
    ...prop.optionalText(`The attribute \`${name}\`.`, options),
    coerce: (value) => (value == null ? null : toText(value)),
  };
}

function url(name: string, media: boolean): Property<string | null, unknown> {
  return {
    ...attribute(name),
    kind: 'url',
    coerce: (value) => (value == null ? null : checkedUrl(value, media)),
  };
}

/** As in HTML, `disabled="disabled"` and `disabled=""` are true. */
function flag(name: string, options: PropertyOptions<boolean> = {}): Property<boolean, unknown> {
  return {
    ...prop.flag(`The attribute \`${name}\`.`, options),
    coerce: (value) => value != null && value !== false && value !== 'false',
  };
}

const FIELDS = ['input', 'textarea', 'select'];
const writes = {
  flags: CE_IMPORTANT | CE_REPEAT_IGNORE,
  blockedBy: ['disabled', 'readonly', 'hidden'],
} as const;

/** An element of the `xhtml` namespace: `new XhtmlElement('li')`. Its id is also the id of its element. */
export class XhtmlElement extends define(HtmlTag, {
  view: 'xhtml',
  argument: 'htmlTag',
  rawId: true,
  keepsBlankText: true,
  defaults: { htmlTag: 'div' },
  properties: {
    sclass: attribute('class', { aliases: ['class'] }),
    style: attribute('style', { language: 'style' }),
    title: attribute('title'),
    href: url('href', false),
    target: attribute('target'),
    src: url('src', true),
    alt: attribute('alt'),
    width: attribute('width'),
    height: attribute('height'),
    colspan: attribute('colspan'),
    rowspan: attribute('rowspan'),
    for: attribute('for'),
    type: attribute('type'),
    name: attribute('name'),
    placeholder: attribute('placeholder'),
    maxlength: attribute('maxlength'),
    rows: attribute('rows'),
    cols: attribute('cols'),
    value: attribute('value', { writtenBy: 'onChange' }),
    checked: flag('checked', { writtenBy: 'onCheck' }),
    selected: flag('selected'),
    disabled: flag('disabled'),
    readonly: flag('readonly'),
    textContent: prop.optionalText('Text to show before its children.'),
  },
  events: {
    onChange: clientEvent('The user changed the value of a field.', {
      ...writes,
      data: { value: shape.text },
      type: InputEvent,
    }),
    onCheck: clientEvent('The user checked or unchecked an input.', {
      ...writes,
      data: { checked: shape.flag },
      type: CheckEvent,
    }),
  },
}) {
  override get tagName(): string {
    return this._definition?.name ?? this.htmlTag;
  }

  override beforePropertyChanged(name: string, value: unknown): void {
    super.beforePropertyChanged(name, value);
    // Only a picture or a sound may be inline.
    if (name === 'src' && /^(script|iframe|frame|embed)$/i.test(this.htmlTag)) checkedUrl(value, false);
  }

  /** Only a field takes what the user enters, and only in the way of its type. */
  override clientEventRow(name: string): ReturnType<Component['clientEventRow']> {
    if (name !== 'onChange' && name !== 'onCheck') return super.clientEventRow(name);
    const isBox = this.htmlTag === 'input' && (this.type === 'checkbox' || this.type === 'radio');
    const isTyped = FIELDS.includes(this.htmlTag) && !isBox && this.type !== 'hidden';
    return (name === 'onCheck' ? isBox : isTyped) ? super.clientEventRow(name) : null;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onCheck' && this.type === 'radio' && this.name) this.uncheckGroup();
    if (request.command !== 'onChange') return super.service(request, everError);
    const previous = this.value;
    const { value } = request.data as { value: string };
    this.updateFromClient('value', value);
    request.desktop._post(new InputEvent('onChange', this, value, previous), 0);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (gesture === 'type') return this.clientEventRow('onChange') && [[this, 'onChange', { value: text }]];
    if (gesture !== 'check' && gesture !== 'uncheck') return super.eventsFor(gesture, text);
    return this.clientEventRow('onCheck') && [[this, 'onCheck', { checked: gesture === 'check' }]];
  }

  private uncheckGroup(): void {
    for (const other of this.desktop?.components ?? []) {
      if (
        other !== this &&
        other instanceof XhtmlElement &&
        other.type === 'radio' &&
        other.name === this.name
      )
        other.checked = false;
    }
  }
}

/** Text inside an element of the `xhtml` namespace. */
export class XhtmlText extends define(Component, {
  view: 'xhtmltext',
  argument: 'value',
  children: [],
  properties: { value: prop.text('The text.') },
}) {
  override get tagName(): string {
    return 'text';
  }
}
