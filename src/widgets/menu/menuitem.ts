import { define } from '../../core/define.js';
import { isListened } from '../../core/dispatch.js';
import { RefusedEventException } from '../../core/errors.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { AUTODISABLE, disableForGood } from '../base/autodisable.js';
import { LINK_ROWS } from '../base/link.js';
import { CHECK_EVENT } from '../base/state-events.js';
import { LabelImageElement } from '../base/xul-element.js';
import { parseUpload, UPLOAD, UPLOAD_EVENTS, UPLOAD_TEXTS, type UploadRules } from '../transfer/upload.js';
import { Menupopup } from './menupopup.js';

export class Menuitem extends define(LabelImageElement, {
  tag: 'menuitem',
  description: 'A command, a link or a switch in a menu.',
  children: [],
  parents: ['menupopup', 'menubar'],
  properties: {
    ...LINK_ROWS,
    disabled: prop.flag('Whether it ignores the user.'),
    autodisable: AUTODISABLE,
    checkmark: prop.flag('Whether it shows that it is checked or not. Checking it turns this on.'),
    checked: prop.flag('Whether it is checked.', { writtenBy: 'onCheck' }),
    autocheck: prop.flag('Whether choosing it checks and unchecks it.'),
    value: prop.text('Any text that the application keeps with it.', { wire: false }),
    upload: UPLOAD,
  },
  texts: UPLOAD_TEXTS,
  events: {
    ...UPLOAD_EVENTS,
    onCheck: CHECK_EVENT,
  },
}) {
  /** Whether it stands in a menu bar. */
  isTopmost(): boolean {
    return !(this.parent instanceof Menupopup);
  }

  uploadRules(): UploadRules | null {
    return parseUpload(this, this.upload);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'checked' && this.checked) this.checkmark = true;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onCheck' && !this.autocheck)
      throw new RefusedEventException(`${this.toString()} has no autocheck, so the user cannot check it.`);
    if (request.command === 'onClick') disableForGood(this);
    return super.service(request, everError);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (gesture !== 'click' && gesture !== 'check' && gesture !== 'uncheck')
      return super.eventsFor(gesture, text);
    // Its click does not go up to the menu.
    const click = isListened(this, 'onClick', false) ? super.eventsFor('click', text)! : [];
    if (!this.autocheck) return gesture === 'click' ? click : null;
    const checked = gesture === 'click' ? !this.checked : gesture === 'check';
    return checked === this.checked ? [] : [[this, 'onCheck', { checked }], ...click];
  }
}
