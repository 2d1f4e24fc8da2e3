import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { prop } from '../../core/property.js';
import { shape } from '../../core/shape.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT } from '../../protocol/messages.js';
import { OpenEvent } from '../base/state-events.js';
import { Textbox } from '../input/textbox.js';
import { CHOICES, SHOW_CHOICES } from './texts.js';

const OPEN = prop.behindMethod(prop.flag('Whether its popup shows.', { writtenBy: 'onOpen' }));

export const ON_OPEN = clientEvent('The user opened or closed its popup.', {
  flags: CE_IMPORTANT | CE_DUPLICATE_IGNORE,
  data: { open: shape.flag, value: shape.optional(shape.text) },
  type: OpenEvent,
});

const oneLine = { obsolete: 'A field with a popup has one line.' };

/** A text field with a button that drops a popup. */
export class DropdownBox extends define(Textbox, {
  view: 'dropdown',
  texts: { show: SHOW_CHOICES, choices: CHOICES },
  properties: {
    open: OPEN,
    autodrop: prop.flag('Whether typing opens its popup.'),
    buttonVisible: prop.flag('Whether it has its button.', { default: true }),
    iconSclass: prop.optionalText("The CSS classes of an icon to take the place of its button's sign."),
    popupWidth: prop.optionalText("Its popup's width in CSS. A percentage counts from the field's width.", {
      samples: ['321px'],
    }),
    multiline: prop.flag('Whether it takes several lines.', oneLine),
    rows: prop.integer('Its height in lines.', { default: 1, ...oneLine }),
    tabbable: prop.flag('Whether Tab types a tab.', oneLine),
    submitByEnter: prop.flag('Whether Enter sends `onOK` from a multiline field.', oneLine),
  },
  events: { onOpen: ON_OPEN },
}) {
  open(): void {
    this.setOpen(true);
  }

  close(): void {
    this.setOpen(false);
  }

  // Whether the user was opening or closing it, one that is out of reach is closed.
  override onEventRefused(name: string): void {
    super.onEventRefused(name);
    if (name === 'onOpen') this.close();
  }
}
