import { flowOf } from '../../client/element.js';
import { directionOf } from '../window/keys.client.js';

// The WAI-ARIA toolbar pattern, for any children: the arrow keys go from button to button, and Tab passes them all.

const FOCUSABLE = ':is(a[href], button, input, select, textarea, [tabindex]):not(:disabled, [tabindex="-1"])';
/** Those that have no use of their own for the arrow keys. */
const BUTTONS =
  'a, button:not([role]), [type="checkbox"], [role="button"], [role="switch"], [role="checkbox"]';

/** For the one move of the Tab key that follows. */
function skip(buttons: HTMLElement[]): void {
  for (const button of buttons) {
    const given = button.getAttribute('tabindex');
    button.tabIndex = -1;
    setTimeout(() =>
      given === null ? button.removeAttribute('tabindex') : button.setAttribute('tabindex', given),
    );
  }
}

export function onToolbarKey(event: KeyboardEvent): void {
  const bar = event.currentTarget as HTMLElement;
  const current = event.target as HTMLElement;
  if (event.defaultPrevented || !current.matches(BUTTONS)) return;
  const controls = [...bar.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (control) =>
      control.checkVisibility() &&
      !bar.contains(control.closest('.z-overlay, .z-floating:not(.z-toolbar-popup)')),
  );
  const index = controls.indexOf(current);
  if (index < 0) return;
  if (event.key === 'Tab')
    return skip(controls.filter((control) => control !== current && control.matches(BUTTONS)));
  const [x, y] = directionOf(event) ?? [0, 0];
  const step = x * flowOf(bar) + y;
  const next = step ? (index + step) % controls.length : { Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  controls.at(next)!.focus();
}
