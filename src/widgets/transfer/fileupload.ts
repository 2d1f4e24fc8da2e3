import { currentDesktop } from '../../core/current.js';
import { define } from '../../core/define.js';
import { Button } from '../button/button.js';
import type { AMedia } from './media.js';
import { UploadDialog, type UploadQuestion } from './upload-dialog.js';
import type { UploadEvent } from './upload.js';

export { AImage, AMedia } from './media.js';
export { UploadEvent } from './upload.js';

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
