import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { Events } from '../../core/events.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT } from '../../protocol/messages.js';
import type { TrustedHtml } from '../../zuml/trusted-html.js';
import { LabelImageElement } from '../base/xul-element.js';
import { htmlRows, sanitizeContent } from '../html/content.js';
import { InputEvent } from '../input/input-event.js';
import { Menupopup } from './menupopup.js';

const COLOR = '#color=';

export interface Menu {
  get content(): string;
  set content(html: string | TrustedHtml);
}

export class Menu extends define(LabelImageElement, {
  tag: 'menu',
  description: 'An entry of a menu bar or of another menu, which opens its `menupopup`.',
  children: ['menupopup'],
  single: ['menupopup'],
  parents: ['menubar', 'menupopup'],
  properties: {
    disabled: prop.flag('Whether it ignores the user.'),
    ...htmlRows('HTML to open in place of a `menupopup`, or `#color=#rrggbb` for a colour to choose.'),
    menupopup: prop.computed<Menupopup | null>('Menupopup | null', 'What it opens.'),
  },
  events: {
    onChange: clientEvent('The user chose a colour.', {
      flags: CE_IMPORTANT | CE_DUPLICATE_IGNORE,
      data: { value: shape.text },
      type: InputEvent,
    }),
  },
}) {
  override get menupopup(): Menupopup | null {
    return this.firstChild as Menupopup | null;
  }

  /** Whether it stands in a menu bar. */
  isTopmost(): boolean {
    return !(this.parent instanceof Menupopup);
  }

  open(): void {
    this.callClient('open');
  }

  override conceals(_child: Component): boolean {
    return this.disabled;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onChange') {
      const { value } = request.data as { value: string };
      if (!this.content.startsWith(COLOR) || !/^#[\da-f]{6}$/i.test(value))
        throw new RefusedEventException(`${this.toString()} offers no such colour.`);
      const previous = this.content.slice(COLOR.length);
      this.content = COLOR + value;
      return Events.postEvent(new InputEvent('onChange', this, value, previous));
    }
    return super.service(request, everError);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (gesture !== 'open' || !this.menupopup) return super.eventsFor(gesture, text);
    return [[this.menupopup, 'onOpen', { open: true, reference: this._wireKey() }]];
  }
}

sanitizeContent(Menu);
