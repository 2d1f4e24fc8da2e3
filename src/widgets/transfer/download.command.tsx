import { baseUrl, boot } from '../../client/boot.js';
import { ROUTES } from '../../protocol/messages.js';

export default function download(token: string): void {
  const href = `${baseUrl}${ROUTES.download}?d=${boot.desktop}&t=${token}`;
  Object.assign(document.createElement('a'), { href, download: '' }).click();
}
