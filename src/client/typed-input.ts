import { showBanner } from './banners.js';
import { boot } from './boot.js';
import { Widget } from './widget.js';

// Carries what the user has entered over to a page that was built anew, or that a crash has set back.

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** The field's name, its place among the fields of that name, how many those are, and its text or checked state. */
export type Entered = [name: string, index: number, count: number, value: string | boolean];

const FIELDS = 'input:not([type=hidden], [type=file]), textarea, select';
const touched = new WeakSet<EventTarget>();
addEventListener('input', ({ target }) => touched.add(target!), true);

const isToggle = (field: Field): field is HTMLInputElement =>
  field.type === 'checkbox' || field.type === 'radio';
const valueOf = (field: Field): string | boolean => (isToggle(field) ? field.checked : field.value);

/** Its id or else its wording, which a change elsewhere in the markup leaves alone. */
function nameOf(field: Field): string {
  const widget = Widget.of(field);
  const { id, placeholder, label, tooltiptext } = widget?.props ?? {};
  return JSON.stringify([
    widget?.type.views[0],
    id || [placeholder, label, tooltiptext, widget?.previous?.props.value],
  ]);
}

function fieldsByName(): Map<string, Field[]> {
  const fields = new Map<string, Field[]>();
  for (const field of document.querySelectorAll<Field>(FIELDS)) {
    const name = nameOf(field);
    if (!fields.get(name)?.push(field)) fields.set(name, [field]);
  }
  return fields;
}

/** Passwords are left out, since this may be written to the browser's storage. */
export function collectInput(): Entered[] {
  return [...fieldsByName()].flatMap(([name, fields]) =>
    fields.flatMap((field, index): Entered[] => {
      const value = valueOf(field);
      const isWorthKeeping = field.type === 'radio' ? value : value !== '' && field.type !== 'password';
      return touched.has(field) && isWorthKeeping ? [[name, index, fields.length, value]] : [];
    }),
  );
}

/** Enters it again as the user would. Text that has no sure place is shown for copying, and never guessed at. */
export function restoreInput(entered: Entered[]): void {
  const fields = fieldsByName();
  const present = new Set([...fields.values()].flat().map(valueOf));
  const homeless: string[] = [];
  for (const [name, index, count, value] of entered) {
    const field = fields.get(name)?.length === count ? fields.get(name)![index] : undefined;
    if (!field || field.disabled) {
      if (typeof value === 'string' && !present.has(value)) homeless.push(value);
      continue;
    }
    touched.add(field);
    if (valueOf(field) === value) continue;
    if (isToggle(field)) field.click();
    else {
      field.value = value as string;
      for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
    }
  }
  if (homeless.length > 0) showBanner(boot.texts.homeless, { kind: 'warning', detail: homeless.join('\n') });
}
