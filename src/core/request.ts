import type { Json } from '../protocol/messages.js';
import { addGetters, type Getters } from './beans.js';
import type { Component } from './component.js';
import type { Desktop } from './desktop.js';

export interface AuRequest<Data> extends Getters<
  AuRequest<Data>,
  'desktop' | 'component' | 'command' | 'data'
> {}

/** An event as it comes from the browser, after the gate has checked it. */
export class AuRequest<Data = unknown> {
  constructor(
    readonly desktop: Desktop,
    /** Null for a request to the desktop itself. */
    readonly component: Component | null,
    /** The event's name. */
    readonly command: string,
    readonly data: Data,
  ) {}
}
addGetters(AuRequest, ['desktop', 'component', 'command', 'data']);

export interface AuServiceObject {
  /** Returns true if it has dealt with the request, which then goes no further. */
  service(request: AuRequest, everError: boolean): boolean | void | Promise<boolean | void>;
}

/** Sees requests before the component does. */
export type AuService = AuServiceObject | AuServiceObject['service'];

/** A command for the browser. With `depends` it calls that component's widget, and lapses if the component goes. */
export class AuResponse {
  constructor(
    readonly command: string,
    readonly depends: Component | null = null,
    readonly data: readonly Json[] = [],
  ) {}
}

/** What a user does in a test. */
export type Gesture = 'click' | 'type' | 'check' | 'uncheck' | 'select' | 'open';

/** An event that the browser sends for a gesture. */
export type GestureEvent = [target: Component, name: string, data?: Json];
