import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { HtmlBasedComponent } from './html-based.js';

/** The base of most widgets. */
export class XulElement extends define(HtmlBasedComponent, { view: 'xul' }) {}

/** A widget with a label, and a picture or an icon before it. */
export class LabelImageElement extends define(XulElement, {
  view: 'labelled',
  argument: 'label',
  properties: {
    label: prop.text('Its text.'),
    image: prop.url('The URL of a picture beside the label.', { media: true, aliases: ['src'] }),
    hoverImage: prop.url('The picture while the pointer is over it.', { media: true }),
    iconSclass: prop.optionalText('The CSS classes of an icon beside the label, such as `z-icon-check`.'),
    iconTooltip: prop.optionalText("The icon's tooltip."),
  },
}) {}
