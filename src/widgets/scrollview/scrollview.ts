import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { prop } from '../../core/property.js';
import { shape } from '../../core/shape.js';
import { CE_DUPLICATE_IGNORE } from '../../protocol/messages.js';
import { XulElement } from '../base/xul-element.js';
import { ScrollEvent } from '../slider/slider.js';

const scrolled = { flags: CE_DUPLICATE_IGNORE, data: { curpos: shape.natural }, type: ScrollEvent };

export class Scrollview extends define(XulElement, {
  tag: 'scrollview',
  description: 'Scrolls its children in one direction.',
  properties: { orient: prop.choice(['vertical', 'horizontal'], 'The way that they lie and scroll.') },
  events: {
    onScroll: clientEvent('The user has scrolled. `event.pos` is in pixels from the start.', scrolled),
    onScrolling: clientEvent('The user is scrolling.', scrolled),
  },
}) {}
