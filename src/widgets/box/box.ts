import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop, toText } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';
import { Splitter } from './splitter.js';

type Orient = 'vertical' | 'horizontal';
const ZCLASSES = { vertical: 'z-vbox', horizontal: 'z-hbox' };

/** As in ZK, any word is taken. One that means nothing is the same as `start`. */
function alignment(description: string, samples: string[]): ReturnType<typeof prop.text> {
  return {
    ...prop.text(description, { default: 'start', samples }),
    coerce: (value) => toText(value) || 'start',
  };
}

export class Box extends define(XulElement, {
  tag: 'box',
  description: 'Its children in a row or a column, aligned and packed. It is as small as they allow.',
  molds: ['vertical', 'horizontal'],
  argument: 'orient',
  defaults: { zclass: 'z-vbox' },
  properties: {
    orient: prop.choice(['vertical', 'horizontal'], 'A column or a row. It is the same as the mold.', {
      derived: true,
      wire: false,
    }),
    align: alignment('Where the children lie across it: `start`, `center`, `end` or `stretch`.', [
      'center',
      'stretch',
    ]),
    pack: alignment(
      'Where the children lie along it: `start`, `center` or `end`. With `stretch`, as in `stretch,center`, ' +
        'the spare room is spread among them.',
      ['end', 'stretch,center'],
    ),
    spacing: prop.optionalText('The gap between the children, in CSS.', { samples: ['12px'] }),
    widths: prop.optionalText("The size of each child's cell along the box, separated by commas.", {
      aliases: ['heights'],
      samples: ['30%,,100px'],
    }),
    sizedByContent: prop.flag('Whether cells take their size from their content. Otherwise they are equal.', {
      default: true,
    }),
  },
}) {
  override get orient(): Orient {
    return this.mold as Orient;
  }

  override set orient(orient: Orient) {
    this.mold = orient;
  }

  isHorizontal(): boolean {
    return this.orient === 'horizontal';
  }

  isVertical(): boolean {
    return this.orient === 'vertical';
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'mold' && Object.values(ZCLASSES).includes(this.zclass)) this.zclass = ZCLASSES[this.orient];
  }

  override conceals(child: Component): boolean {
    const collapses = (splitter: Component | null, side: string): boolean =>
      splitter instanceof Splitter && splitter.visible && !splitter.open && splitter.collapse === side;
    return collapses(child.nextSibling, 'before') || collapses(child.previousSibling, 'after');
  }
}

export class Hbox extends define(Box, {
  tag: 'hbox',
  description: 'A box whose children stand side by side.',
  molds: ['horizontal', 'vertical'],
  defaults: { orient: 'horizontal' },
}) {}

export class Vbox extends define(Box, {
  tag: 'vbox',
  description: 'A box whose children stand one below the other.',
}) {}
