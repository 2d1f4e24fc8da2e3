import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { CHECK_EVENT } from '../base/state-events.js';
import { Button } from '../button/button.js';

export class Toolbarbutton extends define(Button, {
  tag: 'toolbarbutton',
  description: 'A flat button for toolbars. In the mode `toggle` it stays down.',
  molds: ['default', 'toggle'],
  properties: {
    mode: prop.choice(
      ['default', 'toggle'],
      '`toggle` makes each click check or uncheck it, as the mold `toggle` does.',
    ),
    checked: prop.flag('Whether a toggle is down.', { writtenBy: 'onCheck' }),
  },
  events: {
    onCheck: CHECK_EVENT,
  },
}) {
  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onCheck' && !this.toggles())
      throw new RefusedEventException(`${this.toString()} is no toggle.`);
    return super.service(request, everError);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (!this.toggles() || (gesture !== 'click' && gesture !== 'check' && gesture !== 'uncheck'))
      return super.eventsFor(gesture, text);
    const checked = gesture === 'click' ? !this.checked : gesture === 'check';
    return checked === this.checked
      ? []
      : [[this, 'onCheck', { checked }], ...super.eventsFor('click', text)!];
  }

  private toggles(): boolean {
    return this.mode === 'toggle' || this.mold === 'toggle';
  }
}
