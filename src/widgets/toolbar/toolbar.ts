import { define } from '../../core/define.js';
import { message } from '../../core/message.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

const MORE = message('toolbar.more', {
  en: 'More',
  de: 'Mehr',
  fr: 'Plus',
  es: 'Más',
  pt: 'Mais',
  it: 'Altro',
  zh: '更多',
  ja: 'その他',
});

export class Toolbar extends define(XulElement, {
  tag: 'toolbar',
  description:
    'A strip of buttons and other controls. The mold `panel` has no strip, for the foot of a form.',
  argument: 'orient',
  keepsBlankText: true,
  molds: ['default', 'panel'],
  texts: { more: MORE },
  properties: {
    align: prop.choice(['start', 'center', 'end'], 'Where its children lie.'),
    orient: prop.choice(['horizontal', 'vertical'], 'A row or a column.'),
    overflowPopup: prop.flag(
      'Whether children that do not fit in the row go into a popup, and not onto a new line.',
    ),
    overflowPopupIconSclass: prop.text('The icon of the button that opens that popup.', {
      default: 'z-icon-ellipsis-h',
    }),
    panelPlace: prop.optionalText('Which of the toolbars of a panel it is.', { internal: true }),
  },
}) {}
