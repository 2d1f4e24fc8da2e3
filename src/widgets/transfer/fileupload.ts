import { Answer } from '../../core/answer.js';
import { currentDesktop } from '../../core/current.js';
import { define } from '../../core/define.js';
import { callListener, MethodListener, type EventListener } from '../../core/listeners.js';
import { message, say } from '../../core/message.js';
import type { Page } from '../../core/page.js';
import { Button } from '../button/button.js';
import { Window } from '../window/window.js';
import { Dropupload } from './dropupload.js';
import type { AMedia } from './media.js';
import type { UploadEvent } from './upload.js';

export { AImage, AMedia } from './media.js';
export { UploadEvent } from './upload.js';

const TITLE = message('upload.title', {
  en: 'Upload',
  de: 'Hochladen',
  fr: 'Envoyer',
  es: 'Subir',
  pt: 'Enviar',
  it: 'Carica',
  zh: '上传',
  ja: 'アップロード',
});

export interface UploadQuestion {
  title?: string;
  /** The text in the drop area. */
  message?: string;
  accept?: string;
  /** In kilobytes. */
  maxsize?: number;
}

class UploadDialog extends Window {
  declare private answer?: Answer<AMedia | null>;
  declare private listener?: EventListener<UploadEvent>;

  ask(
    { title, message: content, accept, maxsize }: UploadQuestion,
    listener?: EventListener<UploadEvent>,
  ): Promise<AMedia | null> {
    Object.assign(this, {
      title: title ?? say(TITLE),
      border: 'normal',
      closable: true,
      width: '420px',
      listener,
    });
    const area = new Dropupload({ content, accept, maxsize, multiple: false });
    area.addEventListener('onUpload', new MethodListener(this, 'receive'));
    this.appendChild(area);
    void this.doModal();
    return (this.answer = new Answer(this.desktop!));
  }

  receive(event: UploadEvent): unknown {
    this.answer?.give(event.media);
    this.detach();
    return this.listener && callListener(this.listener as EventListener, event);
  }

  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    if (page.desktop.isAlive()) this.answer?.give(null);
  }
}

export class Fileupload extends define(Button, {
  tag: 'fileupload',
  description: 'A button that uploads a file.',
  defaults: { upload: 'true', zclass: 'z-button', mold: 'trendy' },
}) {
  /** Asks for a file in a modal window. Resolves to it, or to null if the user closes the window. */
  static get(
    questionOrListener: UploadQuestion | ((event: UploadEvent) => unknown) = {},
  ): Promise<AMedia | null> {
    const dialog = new UploadDialog();
    dialog.setPage(currentDesktop('Fileupload.get')._currentPage());
    return typeof questionOrListener === 'function'
      ? dialog.ask({}, questionOrListener)
      : dialog.ask(questionOrListener);
  }
}
