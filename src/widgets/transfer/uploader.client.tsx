import { render, type VNode } from 'preact';
import { baseUrl, boot } from '../../client/boot.js';
import type { Widget } from '../../client/widget.js';
import { ROUTES } from '../../protocol/messages.js';
import { isAccepted } from '../../protocol/uploads.js';
import { CROSS, glyphButton } from '../base/glyph.client.js';
import { addCard, showToast } from '../clients/toast.client.js';
import type { UploadRules } from './upload.js';
import './upload.css';

function inUnits(bytes: number): string {
  const [unit, size] = bytes >= 2 ** 20 ? ['megabyte', 2 ** 20] : ['kilobyte', 2 ** 10];
  return new Intl.NumberFormat(boot.locale, { style: 'unit', unit, maximumFractionDigits: 1 }).format(
    bytes / size,
  );
}

function problemWith(widget: Widget, file: File, { maxBytes, accept }: UploadRules): string | null {
  if (file.size > maxBytes) return widget.text('uploadTooLarge', file.name, inUnits(maxBytes));
  return isAccepted(accept, file.name, file.type)
    ? null
    : widget.text('uploadWrongType', file.name, accept.join(', '));
}

function drawProgress(widget: Widget, file: File, sent: number, cancel: () => void): VNode {
  return (
    <>
      <div class="z-upload-file">
        <span class="z-upload-name">{file.name}</span>
        <span class="z-upload-size">{inUnits(file.size)}</span>
        <progress value={sent} max={file.size || 1} aria-label={file.name} />
      </div>
      {glyphButton(CROSS, widget.text('uploadCancel'), 'z-upload-cancel', cancel)}
    </>
  );
}

/** Sends one file, showing its progress. Gives its token, or null if it failed or the user cancelled it. */
export function sendFile(widget: Widget, file: File): Promise<string | null> {
  // Unlike fetch, it tells how much has been sent.
  const request = new XMLHttpRequest();
  const card = addCard('bottom_right', 'z-upload');
  const show = (sent: number): void =>
    render(
      drawProgress(widget, file, sent, () => request.abort()),
      card.element,
    );
  show(0);
  return new Promise((resolve) => {
    let isCancelled = false;
    request.upload.onprogress = ({ loaded }) => show(loaded);
    request.onabort = () => (isCancelled = true);
    request.onloadend = () => {
      card.remove();
      const hasArrived = request.status === 201;
      if (!hasArrived && !isCancelled)
        showToast({ text: widget.text('uploadFailed', file.name), type: 'error', position: 'bottom_right' });
      resolve(hasArrived ? request.responseText : null);
    };
    const query = new URLSearchParams({
      d: boot.desktop,
      c: String(widget.key),
      name: file.name,
      type: file.type,
    });
    request.open('POST', `${baseUrl}${ROUTES.upload}?${query.toString()}`);
    // Under its own type, a host's JSON or text parser would take the body.
    request.setRequestHeader('content-type', 'application/octet-stream');
    request.send(file);
  });
}

/** Uploads the files that the rules allow, one after the other, and then sends `onUpload` for those that arrived. */
export async function upload(widget: Widget, files: File[], rules: UploadRules): Promise<void> {
  const tokens: string[] = [];
  for (const file of rules.multiple ? files : files.slice(0, 1)) {
    const problem = problemWith(widget, file, rules);
    if (problem) showToast({ text: problem, type: 'error', position: 'bottom_right' });
    const token = problem ? null : await sendFile(widget, file);
    if (token) tokens.push(token);
  }
  if (tokens.length > 0) widget.fire('onUpload', { files: tokens });
}

/** Makes a click on the element open the browser's file chooser. Returns the function that undoes it. */
export function chooseOnClick(widget: Widget, element: HTMLElement, rules: UploadRules): () => void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    hidden: true,
    multiple: rules.multiple,
    accept: rules.accept.join(),
  });
  input.onchange = () => {
    void upload(widget, [...input.files!], rules);
    // Or choosing the same file again would be no change.
    input.value = '';
  };
  const choose = (): void => void (widget.props.disabled || input.click());
  document.body.append(input);
  element.addEventListener('click', choose);
  return () => {
    input.remove();
    element.removeEventListener('click', choose);
  };
}
