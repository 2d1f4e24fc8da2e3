import type { Widget } from '../../client/widget.js';
import type { UploadRules } from './upload.js';
import { chooseOnClick } from './uploader.client.js';

export default function upload(widget: Widget, element: HTMLElement): () => void {
  return chooseOnClick(widget, element, widget.props.upload as UploadRules);
}
