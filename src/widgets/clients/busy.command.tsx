import { desktop } from '../../client/desktop.js';
import './busy.css';

let veil: HTMLDialogElement | null = null;

function coverPage(text: string | null): void {
  if (text === null) {
    veil?.close();
    veil?.remove();
    veil = null;
    return;
  }
  if (!veil) {
    veil = document.body.appendChild(
      Object.assign(document.createElement('dialog'), { className: 'z-loading', role: 'alertdialog' }),
    );
    veil.setAttribute('closedby', 'none');
    veil.onkeydown = (event) => event.key !== 'Escape';
    veil.showModal();
  }
  veil.textContent = veil.ariaLabel = text;
}

/** Keeps the user from a widget, or from the whole page, until it is called with no text. */
export default function busy(text: string | null, key: number | null): void {
  if (key === null) return coverPage(text);
  const element = desktop.widget(key)?.element;
  if (!element) return;
  element.inert = text !== null;
  if (text === null) delete element.dataset.zBusy;
  else element.dataset.zBusy = text;
}
