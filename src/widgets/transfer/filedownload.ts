import { currentDesktop } from '../../core/current.js';
import { UiException } from '../../core/errors.js';
import { AMedia, type MediaData } from './media.js';
import { Transfers } from './transfers.js';

function save(media: AMedia, name?: string | null): void;
function save(content: MediaData, contentType: string | null, name: string): void;
function save(content: AMedia | MediaData, second: string | null = null, name?: string): void {
  if (!(content instanceof AMedia) && name === undefined) {
    throw new UiException(
      'Filedownload.save(content, contentType, name) needs a name. To send a file, give it AMedia.fromFile(path).',
    );
  }
  const media =
    content instanceof AMedia
      ? new AMedia(second ?? content.name, content.format, content.contentType, content._data)
      : new AMedia(name!, null, second, content);
  const desktop = currentDesktop('Filedownload.save');
  desktop.callClient('download', Transfers.of(desktop).addDownload(media));
}

export const Filedownload = {
  /** Has the browser save a file. A stream or an async iterable is read as the browser takes it, after the event. */
  save,
};
