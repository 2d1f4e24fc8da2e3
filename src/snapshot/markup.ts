import type { ComponentClass } from '../core/define.js';
import { ComponentDefinition } from '../core/definition.js';
import type { WebApp } from '../core/web-app.js';
import { Loader } from '../zuml/loader.js';
import { addressOf, type Address } from '../zuml/model/address.js';
import type { Codec } from './codec.js';
import { SnapshotException } from './format.js';

const loaderIn = (webApp: WebApp | null): Loader | null =>
  webApp?.uiFactory instanceof Loader ? webApp.uiFactory : null;

/** The folder that the paths of the application's modules start from. */
export function rootOf(webApp: WebApp | null): string {
  return loaderIn(webApp)?.files.root ?? process.cwd();
}

/** Codecs for the parsed pages, which all desktops share. */
export function markupCodecs(webApp: WebApp | null): Codec[] {
  const loader = (): Loader => {
    const found = loaderIn(webApp);
    if (!found)
      throw new SnapshotException(
        'What was made from markup can be read only for a desktop. Pass one, or read it in an event.',
      );
    return found;
  };
  return [
    {
      name: 'markup',
      partsOf(value) {
        const address = addressOf(value);
        return address && [JSON.stringify(address)];
      },
      make(text: string) {
        const address = JSON.parse(text) as Address;
        const part = loader().partAt(address);
        if (part) return part;
        throw new SnapshotException(
          `The snapshot was made from ${address.file || 'the settings'}, which has changed since.`,
        );
      },
    },
    { name: 'loader', partsOf: (value) => (value instanceof Loader ? [] : null), make: loader },
    {
      name: 'definition',
      partsOf(value) {
        const type = value instanceof ComponentDefinition ? value.implementationClass : null;
        return type && value === ComponentDefinition.of(type) ? [type] : null;
      },
      make: (type: ComponentClass) => ComponentDefinition.of(type),
    },
  ];
}
