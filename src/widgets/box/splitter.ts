import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { OPEN_EVENT } from '../base/state-events.js';
import { XulElement } from '../base/xul-element.js';
import { RESIZE } from '../window/texts.js';

export class Splitter extends define(XulElement, {
  tag: 'splitter',
  description: 'A bar in a box by which the user sizes the children on its two sides.',
  children: [],
  parents: ['box'],
  molds: ['default', 'os'],
  texts: { resize: RESIZE },
  properties: {
    collapse: prop.choice(['none', 'before', 'after'], 'Which neighbour the user can fold away.'),
    open: prop.flag('Whether that neighbour shows.', { default: true, writtenBy: 'onOpen' }),
  },
  events: { onOpen: OPEN_EVENT },
}) {
  /** That of its box. */
  getOrient(): string {
    return this.parent?.mold ?? 'vertical';
  }

  isHorizontal(): boolean {
    return this.getOrient() === 'horizontal';
  }

  isVertical(): boolean {
    return !this.isHorizontal();
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onOpen' && this.collapse === 'none')
      throw new RefusedEventException(`${this.toString()} collapses nothing.`);
    return super.service(request, everError);
  }
}
