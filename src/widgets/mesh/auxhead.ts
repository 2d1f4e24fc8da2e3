import { define } from '../../core/define.js';
import { LabelImageElement, XulElement } from '../base/xul-element.js';
import { COLSPAN, ROWSPAN } from './cells.js';
import { ALIGNMENT } from './line.js';

export { ColSizeEvent, PageSizeEvent, SortEvent } from './events.js';

export class Auxhead extends define(XulElement, {
  tag: 'auxhead',
  description: 'A further row of headers, above or below those of the columns.',
  children: ['auxheader'],
  parents: ['grid', 'listbox', 'tree'],
}) {}

export class Auxheader extends define(LabelImageElement, {
  tag: 'auxheader',
  description: 'A header over several columns, or a place for a filter.',
  keepsBlankText: true,
  parents: ['auxhead'],
  properties: { ...ALIGNMENT, colspan: COLSPAN, rowspan: ROWSPAN },
}) {}
