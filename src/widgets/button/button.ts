import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { AUTODISABLE, disableForGood } from '../base/autodisable.js';
import { FOCUS_EVENTS } from '../base/html-based.js';
import { LINK_ROWS } from '../base/link.js';
import { LabelImageElement } from '../base/xul-element.js';
import { parseUpload, UPLOAD, UPLOAD_EVENTS, UPLOAD_TEXTS, type UploadRules } from '../transfer/upload.js';

export class Button extends define(LabelImageElement, {
  tag: 'button',
  description: 'A button. The classes `z-primary`, `z-danger` and `z-quiet` set its weight.',
  textAs: 'label',
  children: [],
  molds: ['default', 'os', 'trendy'],
  properties: {
    disabled: prop.flag('Whether it ignores the user.'),
    autodisable: AUTODISABLE,
    ...LINK_ROWS,
    dir: prop.choice(['normal', 'reverse'], '`reverse` puts the picture after the label.'),
    orient: prop.choice(['horizontal', 'vertical'], '`vertical` puts the picture above the label.'),
    upload: UPLOAD,
    type: prop.choice(['button', 'submit', 'reset'], 'What it does inside a native form.'),
  },
  events: { ...FOCUS_EVENTS, ...UPLOAD_EVENTS },
  texts: UPLOAD_TEXTS,
}) {
  uploadRules(): UploadRules | null {
    return parseUpload(this, this.upload);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onClick') disableForGood(this);
    return super.service(request, everError);
  }
}
