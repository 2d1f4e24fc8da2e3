import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

export class Div extends define(XulElement, {
  tag: 'div',
  description: 'A plain block that groups other components.',
  keepsBlankText: true,
  properties: {
    align: prop.optionalText('How its content is aligned: `left`, `center`, `right` or `justify`.', {
      samples: ['center'],
    }),
  },
}) {}

export class Idspace extends define(Div, {
  tag: 'idspace',
  description: 'A block whose descendants have ids of their own.',
  idSpace: true,
  molds: ['default', 'nodom'],
}) {}

export class Span extends define(XulElement, {
  tag: 'span',
  description: 'A plain inline group of other components.',
  keepsBlankText: true,
}) {}
