import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { expected } from '../../core/property.js';
import { shape, type Shape } from '../../core/shape.js';
import { CE_DUPLICATE_IGNORE } from '../../protocol/messages.js';

const timeZone: Shape<string> = (value, desktop) => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: shape.text(value, desktop) }).resolvedOptions().timeZone;
  } catch {
    throw expected('a time zone', value);
  }
};

const DATA = {
  timeZone,
  screenWidth: shape.natural,
  screenHeight: shape.natural,
  desktopWidth: shape.natural,
  desktopHeight: shape.natural,
  colorDepth: shape.natural,
  devicePixelRatio: shape.number,
};

type ClientInfo = { readonly [Name in keyof typeof DATA]: ReturnType<(typeof DATA)[Name]> };

export interface ClientInfoEvent extends ClientInfo, Getters<ClientInfo, keyof ClientInfo> {}

/** The browser's time zone, and the sizes of its screen and of its window (the desktop), in CSS pixels. */
export class ClientInfoEvent extends Event {
  constructor(name: string, target: Component | null, info: ClientInfo) {
    super(name, target);
    Object.assign(this, info);
  }

  get orientation(): 'portrait' | 'landscape' {
    return this.desktopHeight > this.desktopWidth ? 'portrait' : 'landscape';
  }

  getOrientation(): 'portrait' | 'landscape' {
    return this.orientation;
  }

  isPortrait(): boolean {
    return this.orientation === 'portrait';
  }

  isLandscape(): boolean {
    return this.orientation === 'landscape';
  }
}
addGetters(ClientInfoEvent, Object.keys(DATA) as (keyof ClientInfo)[]);

export const CLIENT_INFO = clientEvent(
  "The browser tells its time zone and sizes: at first, and when its window's size changes.",
  {
    flags: CE_DUPLICATE_IGNORE,
    data: DATA,
    blockedBy: [],
    type: ClientInfoEvent,
  },
);
