import { MethodListener, type EventListener } from '../../core/listeners.js';
import { message, say } from '../../core/message.js';
import type { Page } from '../../core/page.js';
import { AskingWindow } from '../messagebox/asking-window.js';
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
export class UploadDialog extends AskingWindow {
  ask(
    { title, message: content, accept, maxsize }: UploadQuestion,
    listener?: EventListener<UploadEvent>,
  ): Promise<AMedia | null> {
    this.width = '420px';
    const area = new Dropupload({ content, accept, maxsize, multiple: false });
    area.addEventListener('onUpload', new MethodListener(this, 'receive'));
    this.appendChild(area);
    return this.pose(title ?? say(TITLE), listener);
  }

  receive(event: UploadEvent): unknown {
    this.answer?.give(event.media);
    this.detach();
    return this.tellListener(event);
  }

  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    if (page.desktop.isAlive()) this.answer?.give(null);
  }
}
