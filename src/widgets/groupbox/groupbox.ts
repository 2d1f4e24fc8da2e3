import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { OPEN_EVENT } from '../base/state-events.js';
import { Captioned, CONTENT_ROWS } from '../window/captioned.js';

export class Groupbox extends define(Captioned, {
  tag: 'groupbox',
  description: 'A frame around components that belong together, which the user can fold.',
  molds: ['default', '3d'],
  properties: {
    closable: prop.flag('Whether its heading folds and unfolds it.', { default: true }),
    open: prop.flag('Whether its content shows.', { default: true, writtenBy: 'onOpen' }),
    ...CONTENT_ROWS,
  },
  events: { onOpen: OPEN_EVENT },
}) {
  override conceals(child: Component): boolean {
    return !this.open && child !== this.caption;
  }

  protected override lacks({ command }: AuRequest): string | null {
    return command === 'onOpen' && !this.closable ? 'closable' : null;
  }
}
