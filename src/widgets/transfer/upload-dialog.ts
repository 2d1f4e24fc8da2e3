import { Answer } from '../../core/answer.js';
import { callListener, MethodListener, type EventListener } from '../../core/listeners.js';
import { message, say } from '../../core/message.js';
import type { Page } from '../../core/page.js';
import { INTERRUPTED } from '../messagebox/buttons.js';
import { Window } from '../window/window.js';
import { Dropupload } from './dropupload.js';
import type { AMedia } from './media.js';
import type { UploadEvent } from './upload.js';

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

/** The window of `Fileupload.get`. */
export class UploadDialog extends Window {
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

  afterRestore(): void {
    if (!this.page || !this.answer?.isOrphaned) return;
    this.detach();
    this.desktop!.callClient('notice', say(INTERRUPTED));
  }

  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    if (page.desktop.isAlive()) this.answer?.give(null);
  }
}
