import type { Component } from '../../core/component.js';
import { expected, prop, type Property } from '../../core/property.js';
import { ROUTES } from '../../protocol/messages.js';
import { AImage, AMedia } from './media.js';

const serials = new WeakMap<AMedia, number>();
let lastSerial = Date.now();

/** The browser caches by URL, so each media has its own. */
function serialOf(media: AMedia): string {
  if (!serials.has(media)) serials.set(media, ++lastSerial);
  return serials.get(media)!.toString(36);
}

/** A row for content that the server holds. The view gets a URL, which serves it to the component's session alone. */
export function mediaProperty(
  name: string,
  description: string,
): Property<AMedia | null, AMedia | Uint8Array | null | undefined> {
  return prop.object<AMedia, AMedia | Uint8Array>('AMedia', description, {
    coerce(value) {
      if (value instanceof Uint8Array) return new AImage(null, value);
      if (!(value instanceof AMedia)) throw expected('an AMedia or bytes', value);
      if (value.size === null)
        throw expected('content that can be read more than once, and not a stream', value);
      return value;
    },
    wire(media, component: Component) {
      const query = `d=${component.desktop!.id}&c=${component._wireKey()}&p=${name}&v=${serialOf(media!)}`;
      return `/${ROUTES.media}/${encodeURIComponent(Buffer.from(media!.name).toString()).replaceAll('%2F', '-')}?${query}`;
    },
  });
}

/** For `onPropertyChanged`: of a URL and the content that stands in for it, the one set last counts. */
export function keepLastSource(component: Component, changed: string, url: string, content: string): void {
  if ((changed !== url && changed !== content) || component.getProperty(changed) === null) return;
  component.setProperty(changed === url ? content : url, null);
}
