import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import type { AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { MOUSE_DATA, MouseEvent, type MouseData } from '../base/input-events.js';
import { Image } from '../image/image.js';

export interface AreaEvent extends Getters<AreaEvent, 'area' | 'areaComponent'> {}

/** A click on an image map. */
export class AreaEvent extends MouseEvent {
  readonly areaComponent: Component | null;
  /** The id of the area that was hit, or else its uuid. */
  readonly area: string | null;

  constructor(
    name: string,
    target: Component | null,
    data: (MouseData & { area?: Component | null }) | null = null,
  ) {
    super(name, target, data);
    this.areaComponent = data?.area ?? null;
    this.area = data?.area ? data.area.id || data.area.uuid : null;
  }
}
addGetters(AreaEvent, ['area', 'areaComponent']);

export class Imagemap extends define(Image, {
  tag: 'imagemap',
  description: 'A picture whose clicks tell where, and in which `area`, they hit.',
  children: ['area'],
  events: {
    onClick: clientEvent('It was clicked.', {
      data: { ...MOUSE_DATA, area: shape.optional(shape.component) },
      type: AreaEvent,
    }),
  },
}) {
  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const area = request.command === 'onClick' && (request.data as { area: Component | null }).area;
    if (area && (area.parent !== this || !area.visible))
      throw new RefusedEventException(`${this.toString()} shows no ${area.toString()}.`);
    return super.service(request, everError);
  }
}
