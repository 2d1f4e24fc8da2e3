import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT } from '../../protocol/messages.js';
import { SelectEvent } from '../base/select-event.js';
import { TextChoices } from '../choice/text-choices.js';

export type { ItemRenderer } from '../choice/text-choices.js';

export class Selectbox extends define(TextChoices, {
  tag: 'selectbox',
  description: "A choice of one element of a model, in the browser's own drop-down list.",
  properties: {
    selectedItem: prop.object<unknown>('unknown', 'The selected element of the model.', {
      derived: true,
      mirror: true,
      savesOn: 'onSelect',
    }),
  },
  events: {
    onSelect: clientEvent<SelectEvent>('The user selected another element.', {
      flags: CE_IMPORTANT | CE_DUPLICATE_IGNORE,
      data: { id: shape.natural },
      type: SelectEvent,
    }),
  },
}) {
  override get selectedItem(): unknown {
    return this.selection[0] ?? null;
  }

  override set selectedItem(element: unknown) {
    this.selection = element == null ? [] : [element];
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command !== 'onSelect') return super.service(request, everError);
    this.selectIds([(request.data as { id: number }).id], request);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    return gesture === 'select'
      ? [[this, 'onSelect', { id: this.idOf(text) }]]
      : super.eventsFor(gesture, text);
  }
}
