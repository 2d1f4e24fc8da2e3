import { define } from '../../core/define.js';
import { expected, prop, toText } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

export class Anchorlayout extends define(XulElement, {
  tag: 'anchorlayout',
  description: 'Sizes each child from its own size, and lets them flow in rows.',
  children: ['anchorchildren'],
}) {}

function toAnchor(value: unknown): string {
  const text = toText(value).trim();
  if (!/^([+-]?\d+(\.\d+)?(%|px)?(\s+|$)){0,2}$/.test(text))
    throw expected('a width and a height, such as "50% -100"', value);
  return text;
}

export class Anchorchildren extends define(XulElement, {
  tag: 'anchorchildren',
  description: 'A box in an anchorlayout.',
  parents: ['anchorlayout'],
  argument: 'anchor',
  properties: {
    anchor: {
      ...prop.text(
        "Its width and, after a space, its height: each a percentage of the layout's, or pixels to add to that, as in `-100`.",
        { samples: ['50% -20'] },
      ),
      coerce: toAnchor,
    },
  },
}) {}
