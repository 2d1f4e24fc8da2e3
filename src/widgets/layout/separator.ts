import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

export class Separator extends define(XulElement, {
  tag: 'separator',
  description: 'A gap between components, with a line if wanted.',
  argument: 'orient',
  children: [],
  properties: {
    orient: prop.choice(
      ['horizontal', 'vertical'],
      'A horizontal one parts rows, a vertical one neighbours.',
    ),
    bar: prop.flag('Whether it shows a line.'),
    spacing: prop.optionalText('The size of the gap, in CSS.', { samples: ['20px'] }),
  },
}) {
  isHorizontal(): boolean {
    return this.orient === 'horizontal';
  }

  isVertical(): boolean {
    return this.orient === 'vertical';
  }
}

export class Space extends define(Separator, {
  tag: 'space',
  description: 'A gap between neighbours in a line.',
  defaults: { orient: 'vertical', zclass: 'z-separator' },
}) {}
