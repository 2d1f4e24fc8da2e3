import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

export class Frozen extends define(XulElement, {
  tag: 'frozen',
  description: 'Keeps the outer columns of a grid, listbox or tree in place while the others scroll.',
  keepsBlankText: true,
  properties: {
    columns: prop.integer('How many columns stay at the start.', { min: 0 }),
    rightColumns: prop.integer('How many columns stay at the end.', { min: 0 }),
    start: prop.integer('How many of the other columns are scrolled out of view at first.', { min: 0 }),
    rows: prop.integer('How many rows stay at the top.', {
      min: 0,
      obsolete: 'Headers always stay; use <auxhead>.',
    }),
  },
}) {
  isSmooth(): boolean {
    return true;
  }
}
