import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

export class Tablelayout extends define(XulElement, {
  tag: 'tablelayout',
  description: 'Cells that fill a number of columns, row by row.',
  children: ['tablechildren'],
  properties: { columns: prop.integer('How many columns it has.', { default: 1, min: 1, max: 1000 }) },
}) {}

export class Tablechildren extends define(XulElement, {
  tag: 'tablechildren',
  description: 'A cell of a tablelayout.',
  parents: ['tablelayout'],
  properties: {
    colspan: prop.integer('How many columns it covers.', { default: 1, min: 1 }),
    rowspan: prop.integer('How many rows it covers.', { default: 1, min: 1 }),
  },
}) {}
