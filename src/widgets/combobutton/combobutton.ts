import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { message } from '../../core/message.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT } from '../../protocol/messages.js';
import { refuseOpeningBehindModal } from '../base/closing.js';
import { OpenEvent } from '../base/state-events.js';
import { Button } from '../button/button.js';
import type { Popup } from '../popup/popup.js';

const MORE = message('combobutton.more', {
  en: 'More options',
  de: 'Weitere Optionen',
  fr: 'Plus d’options',
  es: 'Más opciones',
  pt: 'Mais opções',
  it: 'Altre opzioni',
  zh: '更多选项',
  ja: 'その他のオプション',
});

export class Combobutton extends define(Button, {
  tag: 'combobutton',
  description: 'A button with an arrow beside it, which opens its `popup` or `menupopup`.',
  textAs: null,
  children: ['popup'],
  single: ['popup'],
  molds: ['default', 'toolbar'],
  texts: { more: MORE },
  properties: {
    open: prop.behindMethod(prop.flag('Whether its popup is open.', { writtenBy: 'onOpen' })),
    autodrop: prop.flag('Whether the popup opens when the pointer comes onto the arrow.'),
    dropdown: prop.computed<Popup | null>('Popup | null', 'Its popup.'),
  },
  events: {
    onOpen: clientEvent('Its popup opened or closed.', {
      flags: CE_IMPORTANT | CE_DUPLICATE_IGNORE,
      data: { open: shape.flag },
      blockedBy: ['disabled', 'hidden'],
      type: OpenEvent,
    }),
  },
}) {
  override get dropdown(): Popup | null {
    return this.firstChild as Popup | null;
  }

  open(): void {
    this.setOpen(true);
  }

  close(): void {
    this.setOpen(false);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    refuseOpeningBehindModal(request);
    return super.service(request, everError);
  }

  override conceals(_child: Component): boolean {
    return this.disabled;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if ((name === 'disabled' && this.disabled) || (name === 'visible' && !this.visible)) this.close();
  }
}
