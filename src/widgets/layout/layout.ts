import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

class Layout extends define(XulElement, {
  view: 'layout',
  properties: {
    spacing: prop.text('The gap between the children, in CSS; `auto` for none.', {
      default: '0.3em',
      samples: ['12px', 'auto'],
    }),
  },
}) {}

export class Hlayout extends define(Layout, {
  tag: 'hlayout',
  description: 'Its children side by side.',
  properties: {
    valign: prop.choice(
      ['top', 'middle', 'bottom'],
      'How children of different heights line up. At the top, their first lines of text do.',
      {
        synonyms: { center: 'middle' },
      },
    ),
  },
}) {}

export class Vlayout extends define(Layout, {
  tag: 'vlayout',
  description: 'Its children one below the other.',
}) {}
