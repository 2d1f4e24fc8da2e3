import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { listOf, type List } from '../../core/list.js';
import { asIs, prop, toText, type Property } from '../../core/property.js';
import type { Gesture, GestureEvent } from '../../core/request.js';
import { keepLastSource, mediaProperty } from '../transfer/media-property.js';
import { parseCtrlKeys } from './ctrl-keys.js';
import { HtmlBasedComponent, parsedRow } from './html-based.js';
import { KEY_DATA, KeyEvent } from './input-events.js';
import { linkedPopup, popupLinkRow, writePopupLink } from './popup-link.js';

type Part = string | number | null;

/** The base of most widgets. */
export class XulElement extends define(HtmlBasedComponent, {
  view: 'xul',
  properties: {
    tooltip: popupLinkRow(
      'The popup that shows while the pointer or the focus rests on it: `id, delay=300`.',
    ),
    context: popupLinkRow('The popup that a right click or a long press opens.'),
    popup: popupLinkRow('The popup that a click opens: `id, position=after_start, type=toggle`.'),
    ctrlKeys: parsedRow('The keystrokes that fire `onCtrlKey`, such as `^s#f2`.', parseCtrlKeys, '^s#f2'),
  },
  events: {
    onCtrlKey: clientEvent('One of its `ctrlKeys` was pressed in it.', { data: KEY_DATA, type: KeyEvent }),
  },
}) {
  setTooltipAttributes(popup: Component | null, position?: Part, x?: Part, y?: Part, delay?: Part): void {
    this.tooltip = writePopupLink(popup, { position, x, y, delay });
  }

  setContextAttributes(popup: Component | null, position?: Part, x?: Part, y?: Part, type?: Part): void {
    this.context = writePopupLink(popup, { position, x, y, type });
  }

  setPopupAttributes(popup: Component | null, position?: Part, x?: Part, y?: Part, type?: Part): void {
    this.popup = writePopupLink(popup, { position, x, y, type });
  }

  /** In a test, a click opens its `popup`, and `open` its `context` or else its `tooltip`. */
  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    const events = super.eventsFor(gesture, text);
    const link =
      gesture === 'click' ? this.popup : gesture === 'open' && !events && (this.context ?? this.tooltip);
    const popup = link && linkedPopup(this, link);
    if (!popup) return events;
    return [[popup, 'onOpen', { open: true, reference: this._wireKey() }], ...(events ?? [])];
  }
}

function wordsRow(description: string): Property<List<string> | null, string | string[] | null | undefined> {
  const coerce = (value: string | string[]): List<string> | null => {
    const words = Array.isArray(value) ? value.map(toText) : toText(value).match(/\S+/g);
    return words?.length ? listOf(words) : null;
  };
  return prop.object<List<string>, string | string[]>('string[] | null', description, {
    coerce,
    wire: asIs,
    samples: [['one', 'two']],
  });
}

/** A widget with a label, and a picture or an icon before it. */
export class LabelImageElement extends define(XulElement, {
  view: 'labelled',
  argument: 'label',
  properties: {
    label: prop.text('Its text.'),
    image: prop.url('The URL of a picture beside the label.', { media: true, aliases: ['src'] }),
    hoverImage: prop.url('The picture while the pointer is over it.', { media: true }),
    imageContent: mediaProperty('imageContent', 'The picture itself, in place of a URL.'),
    hoverImageContent: mediaProperty('hoverImageContent', 'The same for `hoverImage`.'),
    iconSclass: prop.optionalText('The CSS classes of an icon beside the label, such as `z-icon-check`.'),
    iconTooltip: prop.optionalText("The icon's tooltip."),
    iconSclasses: wordsRow('Several icons in place of `iconSclass`: a list, or names separated by spaces.'),
    iconTooltips: wordsRow('A tooltip for each of `iconSclasses`.'),
  },
}) {
  isImageAssigned(): boolean {
    return this.image !== null || this.imageContent !== null;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    keepLastSource(this, name, 'image', 'imageContent');
    keepLastSource(this, name, 'hoverImage', 'hoverImageContent');
  }
}
