import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import type { Gesture, GestureEvent } from '../../core/request.js';
import type { TrustedHtml } from '../../zuml/trusted-html.js';
import { VALUE } from '../base/value.js';
import { LabelImageElement } from '../base/xul-element.js';
import { htmlRows, sanitizeContent } from '../html/content.js';
import type { Combobox } from './combobox.js';

export interface Comboitem {
  get content(): string;
  set content(html: string | TrustedHtml);
}

export class Comboitem extends define(LabelImageElement, {
  tag: 'comboitem',
  description: 'One of the choices of a combobox. Its label becomes the text.',
  textAs: 'content',
  parents: ['combobox'],
  children: [],
  properties: {
    description: prop.text('A second line, under the label.'),
    ...htmlRows('HTML under the label, sanitised as in `<html>`.'),
    disabled: prop.flag('Whether the user cannot pick it.'),
    value: VALUE,
    index: prop.computed<number>('number', 'Its place among the items, or -1.'),
  },
}) {
  override get index(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  override isInState(state: 'disabled' | 'readonly' | 'hidden'): boolean {
    return super.isInState(state) || (state === 'disabled' && this.parent?.isInState(state) === true);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'label') (this.parent as Combobox | null)?._relabelled(this);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if ((gesture !== 'select' && gesture !== 'click') || !this.parent) return super.eventsFor(gesture, text);
    const events: GestureEvent[] = [[this.parent, 'onSelect', { item: this._wireKey(), value: this.label }]];
    if ((this.parent as Combobox).isOpen()) events.push([this.parent, 'onOpen', { open: false }]);
    return gesture === 'click' ? [...events, [this, 'onClick']] : events;
  }
}

sanitizeContent(Comboitem);
