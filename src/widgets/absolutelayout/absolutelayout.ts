import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

export class Absolutelayout extends define(XulElement, {
  tag: 'absolutelayout',
  description: 'Fills its parent, and places each child at coordinates of its own.',
  children: ['absolutechildren'],
}) {}

export class Absolutechildren extends define(XulElement, {
  tag: 'absolutechildren',
  description: 'A place in an absolutelayout.',
  parents: ['absolutelayout'],
  properties: {
    x: prop.integer('Pixels from the left edge of the layout.'),
    y: prop.integer('Pixels from its top edge.'),
  },
}) {}
