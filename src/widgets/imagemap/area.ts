import { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { expected, prop, toText } from '../../core/property.js';
import type { Gesture, GestureEvent } from '../../core/request.js';

const SHAPES = ['rect', 'rectangle', 'circle', 'circ', 'polygon', 'poly'];

function toShape(value: unknown): string | null {
  const text = toText(value);
  if (text && !SHAPES.includes(text)) throw expected(`one of ${SHAPES.join(', ')}`, value);
  return text || null;
}

export class Area extends define(Component, {
  tag: 'area',
  description: 'A region of an image map.',
  argument: 'coords',
  children: [],
  parents: ['imagemap'],
  properties: {
    shape: {
      ...prop.optionalText('`rect`, `circle` or `polygon`. By default a rectangle.', { samples: ['circle'] }),
      coerce: toShape,
    },
    coords: prop.optionalText('In pixels: two corners, the centre and the radius, or the points.', {
      samples: ['1,2,30,40'],
    }),
    tooltiptext: prop.optionalText('Its tooltip, and its name for those who cannot see it.'),
    tabindex: prop.optionalInteger('Its place in the order of the Tab key.', { samples: [-1] }),
  },
}) {
  override eventsFor(gesture: Gesture, _text: string): GestureEvent[] | null {
    return gesture === 'click' && this.parent ? [[this.parent, 'onClick', { area: this._wireKey() }]] : null;
  }
}
