import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { asIs, expected, prop, toText } from '../../core/property.js';
import { shape } from '../../core/shape.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT, CE_REPEAT_IGNORE } from '../../protocol/messages.js';
import { FOCUS_EVENTS } from '../base/html-based.js';
import { XulElement } from '../base/xul-element.js';
import { constraintRow, custom, type Constraint } from './constraint.js';
import { ErrorEvent, InputEvent, SelectionEvent } from './input-event.js';

/** The data of `onChange` and `onChanging`. */
export interface Typed {
  value: string;
  start: number | null;
  /** The user is still typing, so the text must be left as it is. */
  partial?: boolean | null;
}

// A modal window does not block these: one that opens by push takes the focus, and that is what sends the text.
const TYPING = {
  data: { value: shape.text, start: shape.optional(shape.natural), partial: shape.optional(shape.flag) },
  blockedBy: ['disabled', 'readonly', 'hidden'] as const,
  type: InputEvent,
};
export const CHANGE = { ...TYPING, flags: CE_IMPORTANT | CE_REPEAT_IGNORE };

type Attributes = Record<string, string>;
type AttributesInput = string | Record<string, unknown> | Map<string, unknown>;

function toAttributes(given: AttributesInput): Attributes {
  const pairs =
    typeof given === 'string'
      ? [...given.matchAll(/([^\s;=][^;=]*)=?([^;]*)/g)].map(
          ([, name, value]) => [name!.trim(), value!.trim()] as const,
        )
      : [...(given instanceof Map ? given : Object.entries(given))];
  for (const [name] of pairs)
    if (!/^(?!on)[a-z][\w-]*$/i.test(name))
      throw expected('the name of an attribute that is no handler', name);
  return Object.fromEntries(pairs.map(([name, value]) => [name, toText(value)]));
}

const forView = { derived: true, internal: true };

/** The properties and events of every field. `InputElement` gives them their behaviour. */
export const InputTable = define(XulElement, {
  view: 'input',
  argument: 'value',
  children: [],
  molds: ['default', 'rounded'],
  properties: {
    text: prop.text('The value as text.', { derived: true, mirror: true, wire: false, savesOn: 'onChange' }),
    rawValue: prop.object<unknown>('unknown', 'The value, read and written without any check.', {
      derived: true,
      mirror: true,
    }),
    insertedText: prop.text('Writing it types the text at the caret.', {
      derived: true,
      mirror: true,
      wire: false,
      samples: [],
    }),
    constraint: constraintRow(),
    errorMessage: prop.optionalText(
      "Why the user's input was refused. While it is set, reading the value throws.",
      {
        wire: (text, field) => (custom(field.getProperty('constraint') as Constraint | null) ? null : text),
      },
    ),
    validationMessage: {
      ...prop.optionalText(
        "What a binding's validator has objected to; empty where the page shows the text itself. Another value clears it.",
        { mirror: true },
      ),
      coerce: (text: unknown) => (text == null ? null : toText(text)),
    },
    errorboxSclass: prop.optionalText('CSS classes for the box that shows its error.'),
    errorboxIconSclass: prop.optionalText('The CSS classes of an icon in that box.'),
    inputAttributes: prop.object<Attributes, AttributesInput>(
      'Record<string, string> | string',
      'More attributes for its `<input>`, such as `autocomplete=off; spellcheck=false`.',
      { coerce: toAttributes, wire: asIs, samples: ['spellcheck=false'] },
    ),
    placeholder: prop.optionalText('A hint that shows while it is empty.'),
    disabled: prop.flag('Whether it ignores the user.'),
    readonly: prop.flag('Whether its text can be selected but not changed.'),
    maxlength: prop.integer('The most characters that it takes; 0 for any number.'),
    cols: prop.integer("Its width in characters; 0 for the browser's choice.", { min: 0 }),
    name: prop.optionalText('Its name inside a native form.'),
    instant: prop.flag('Whether `onChange` comes with every key, and not only when the user leaves it.'),
    inplace: prop.flag('Whether it looks like plain text until the user comes to it.'),
    shownText: prop.text('What the field shows.', {
      ...forView,
      from: ['value', 'format', 'locale', 'timeZone', 'roundingMode', 'scale'],
    }),
    wantsChanges: prop.flag('Whether the server may refuse or reformat the text, and so wants it at once.', {
      ...forView,
      from: ['errorMessage', 'constraint'],
    }),
    required: prop.flag('Whether it must not be empty.', { ...forView, from: ['constraint'] }),
    errorPosition: prop.optionalText('Where its error shows.', { ...forView, from: ['constraint'] }),
    keypad: prop.optionalText('The keyboard that a phone offers.', { ...forView, from: ['constraint'] }),
  },
  events: {
    ...FOCUS_EVENTS,
    onChange: clientEvent('The user changed the value.', CHANGE),
    onChanging: clientEvent('The user is typing. The value has not changed yet.', {
      ...TYPING,
      flags: CE_DUPLICATE_IGNORE,
    }),
    onSelection: clientEvent('The user selected a part of the text.', {
      flags: CE_REPEAT_IGNORE,
      data: { start: shape.natural, end: shape.natural, selected: shape.text },
      type: SelectionEvent,
    }),
    onError: clientEvent("The user's text was refused or, with no message, is right again.", {
      flags: CE_IMPORTANT | CE_DUPLICATE_IGNORE,
      type: ErrorEvent,
    }),
  },
});
