import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { RefusedEventException } from '../../core/errors.js';
import { shape } from '../../core/shape.js';
import { MOUSE_DATA, MouseEvent, type MouseData } from '../../widgets/base/input-events.js';

export const SHAPE_DATA = { ...MOUSE_DATA, shape: shape.optional(shape.component) };
export type ShapeData = MouseData & { shape?: Component | null };

export interface ShapeEvent extends Getters<ShapeEvent, 'shape'> {}

/** `x` and `y` are the pointer's place on the stage. At the end of a drag, they are the new place of what was dragged. */
export class ShapeEvent extends MouseEvent {
  /** The shape under the pointer, which for a group or a layer is one of its descendants. */
  readonly shape: Component;

  constructor(name: string, target: Component, data: ShapeData | null = null) {
    super(name, target, data);
    this.shape = data?.shape ?? target;
    let outer: Component | null = this.shape;
    while (outer && outer !== target) outer = outer.parent;
    if (!outer)
      throw new RefusedEventException(`${this.shape.toString()} is not inside ${target.toString()}.`);
  }
}
addGetters(ShapeEvent, ['shape']);
