import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_IMPORTANT, CE_REPEAT_IGNORE } from '../../protocol/messages.js';
import { AUTODISABLE, disableForGood } from '../base/autodisable.js';
import { FOCUS_EVENTS } from '../base/html-based.js';
import { CheckEvent } from '../base/state-events.js';
import { VALUE } from '../base/value.js';
import { LabelImageElement } from '../base/xul-element.js';

export class Checkbox extends define(LabelImageElement, {
  tag: 'checkbox',
  description: 'A choice of yes or no: a box, a switch or a button that stays down.',
  children: [],
  molds: ['default', 'switch', 'toggle', 'tristate'],
  properties: {
    checked: prop.flag('Whether it is checked.', { writtenBy: 'onCheck' }),
    indeterminate: prop.flag(
      'Whether it shows neither state. Only in the mold `tristate` can the user choose that.',
      { writtenBy: 'onCheck' },
    ),
    disabled: prop.flag('Whether it ignores the user.'),
    autodisable: AUTODISABLE,
    name: prop.optionalText('Its name inside a native form.'),
    value: VALUE,
  },
  events: {
    ...FOCUS_EVENTS,
    onCheck: clientEvent('The user checked or unchecked it.', {
      flags: CE_IMPORTANT | CE_REPEAT_IGNORE,
      data: { checked: shape.flag, indeterminate: shape.optional(shape.flag) },
      type: CheckEvent,
    }),
  },
}) {
  getState(): 'CHECKED' | 'UNCHECKED' | 'INDETERMINATE' {
    return this.indeterminate ? 'INDETERMINATE' : this.checked ? 'CHECKED' : 'UNCHECKED';
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'checked') this.indeterminate = false;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onCheck') {
      const data = request.data as { indeterminate: boolean | null };
      data.indeterminate = data.indeterminate === true && this.mold === 'tristate';
      disableForGood(this);
    }
    return super.service(request, everError);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (gesture !== 'check' && gesture !== 'uncheck' && gesture !== 'click')
      return super.eventsFor(gesture, text);
    const checked = gesture === 'click' ? !this.checked : gesture === 'check';
    if (checked === this.checked && !this.indeterminate) return [];
    return [
      [this, 'onCheck', { checked }],
      [this, 'onClick'],
    ];
  }
}
