import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { message } from '../../core/message.js';
import { prop } from '../../core/property.js';
import { shape } from '../../core/shape.js';
import { HtmlBasedComponent } from '../base/html-based.js';
import { keepLastSource, mediaProperty } from '../transfer/media-property.js';

const EMBEDDED = message('iframe.name', {
  en: 'Embedded page',
  de: 'Eingebettete Seite',
  fr: 'Page intégrée',
  es: 'Página incrustada',
  pt: 'Página incorporada',
  it: 'Pagina incorporata',
  zh: '嵌入的页面',
  ja: '埋め込みページ',
});

const url = prop.url('The URL that it shows.');
const SOURCE = { ...url, coerce: (src: unknown) => url.coerce(src === 'about:blank' ? null : src) };

export interface URIEvent extends Getters<URIEvent, 'uri'> {}

export class URIEvent extends Event {
  /** From the application's root, for a page of this application. */
  readonly uri: string;

  constructor(name: string, target: Component | null, data: string | { uri: string }) {
    super(name, target);
    this.uri = typeof data === 'string' ? data : data.uri;
  }

  getURI(): string {
    return this.uri;
  }
}
addGetters(URIEvent, ['uri']);

export class Iframe extends define(HtmlBasedComponent, {
  tag: 'iframe',
  description: 'Another page or a document, shown inside this one.',
  argument: 'src',
  children: [],
  texts: { name: EMBEDDED },
  properties: {
    src: SOURCE,
    content: mediaProperty('content', 'The document itself, in place of a URL.'),
    name: prop.optionalText('The name by which the `target` of a link finds it.'),
    scrolling: prop.choice(['auto', 'true', 'false', 'yes', 'no'], 'Whether its content can be scrolled.'),
    align: prop.optionalText('Where it stands in its line.', { obsolete: 'Use style, or a layout.' }),
    autohide: prop.flag('Whether to hide it under popups.', {
      obsolete: 'Popups always show in front of it.',
    }),
  },
  events: {
    onURIChange: clientEvent('The user went to another page of the same origin in it.', {
      data: { uri: shape.text },
      type: URIEvent,
    }),
  },
}) {
  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    keepLastSource(this, name, 'src', 'content');
  }
}
