import { STYLE_MARK_ID } from '../protocol/messages.js';

/** What importing a `.css` file does. */
export function addStyle(css: string): void {
  const style = document.createElement('style');
  style.textContent = css;
  document.getElementById(STYLE_MARK_ID)!.before(style);
}
