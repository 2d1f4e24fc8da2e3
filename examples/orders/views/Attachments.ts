import { Filedownload, Init, type AMedia } from 'zelkova';
import { addAttachment, attachmentsOf, contentOf, type Attachment } from '../data/attachments.js';

/** Files are kept as they arrive, apart from the form's Save. */
export default class Attachments {
  orderId = 0;
  all: Attachment[] = [];

  @Init() start({ orderId }: { orderId: number }) {
    this.orderId = orderId;
    this.all = attachmentsOf(orderId);
  }

  attach({ medias }: { medias: AMedia[] }) {
    for (const media of medias) addAttachment(this.orderId, media.name ?? 'file', media.byteData);
    this.all = attachmentsOf(this.orderId);
  }

  download({ file }: { file: Attachment }) {
    Filedownload.save(contentOf(file), 'application/octet-stream', file.name);
  }
}
