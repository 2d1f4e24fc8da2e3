import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { AUTODISABLE, disableForGood } from '../base/autodisable.js';
import { FOCUS_EVENTS } from '../base/html-based.js';
import { LINK_ROWS } from '../base/link.js';
import { LabelImageElement } from '../base/xul-element.js';

export class A extends define(LabelImageElement, {
  tag: 'a',
  description: 'A link, or without `href` a command that looks like one.',
  textAs: 'label',
  childrenInText: true,
  keepsBlankText: true,
  properties: {
    ...LINK_ROWS,
    disabled: prop.flag('Whether it ignores the user.'),
    autodisable: AUTODISABLE,
    dir: prop.choice(['normal', 'reverse'], '`reverse` puts the picture after the label.'),
  },
  events: FOCUS_EVENTS,
}) {
  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onClick') disableForGood(this);
    return super.service(request, everError);
  }
}
