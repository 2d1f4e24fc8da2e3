// For behaviours that give any widget something to do by keyboard.

const CONTROL = ':is(input, textarea, select, button, a[href], [tabindex])';
/** These move the focus among their parts themselves. */
const COMPOSITE = '[role="grid"], [role="treegrid"], [role="tree"], [role="listbox"], [role="tablist"]';

/** Whether the keyboard can get to the element or into it. */
function isReachable(element: HTMLElement): boolean {
  return element.matches(CONTROL) || Boolean(element.closest(COMPOSITE) ?? element.querySelector(CONTROL));
}

/** Sets the attributes that the element lacks, until the signal is aborted. */
export function lendAttributes(
  element: HTMLElement,
  attributes: Record<string, string>,
  signal: AbortSignal,
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.hasAttribute(name)) continue;
    element.setAttribute(name, value);
    signal.addEventListener(
      'abort',
      () => element.getAttribute(name) === value && element.removeAttribute(name),
    );
  }
}

/** Makes it a stop of the Tab key, unless the keyboard gets there already. Returns whether it did. */
export function lendTabStop(element: HTMLElement, signal: AbortSignal): boolean {
  if (isReachable(element)) return false;
  lendAttributes(element, { tabindex: '0' }, signal);
  return true;
}
