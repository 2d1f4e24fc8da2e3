import type { Component } from '../../core/component.js';
import { coerce, entryOf } from '../../core/values.js';

// What ZK sets by an attribute such as `org.zkoss.zul.listbox.autoSort`: on the widget, around it, or for the application.

export function settingOf(mesh: Component, name: string): unknown {
  const key = `org.zkoss.zul.${mesh.table.tag}.${name}`;
  return mesh.getAttribute(key, true) ?? mesh.desktop?.webApp.getProperty(key) ?? null;
}

/** Never changed, since clones share it. */
type Settable = Component & { _settings?: Readonly<Record<string, unknown>> };

/** Gives derived rows their accessors. Until one is written, it has the value of ZK's setting of the same name. */
export function addSettings(type: { prototype: Component }, names: readonly string[]): void {
  for (const name of names) {
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      get(this: Settable) {
        const entry = entryOf(this, name);
        return this._settings?.[name] ?? coerce(this, entry, settingOf(this, name) ?? entry.default);
      },
      set(this: Settable, given: unknown) {
        const entry = entryOf(this, name);
        const [previous, value] = [this.getProperty(name), coerce(this, entry, given)];
        if (entry.wire !== false) this.willChange(name);
        this._settings = { ...this._settings, [name]: value };
        if (value !== previous) this.onPropertyChanged(name, previous);
      },
    });
  }
}
