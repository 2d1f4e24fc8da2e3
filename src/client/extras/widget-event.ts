import type { ScriptWidget } from './script-widget.js';

export interface StopOptions {
  /** Keeps it from further listeners, the widgets around, and the server. */
  propagation?: boolean;
  /** Prevents what the browser would do. */
  dom?: boolean;
  /** Keeps it from the server. */
  au?: boolean;
}

/** `zk.Event`: what a page's own listeners get, and what `zAu.send` takes. */
export class WidgetEvent {
  stopped = false;
  auStopped = false;

  constructor(
    readonly target: ScriptWidget | null,
    readonly name: string,
    readonly data: unknown = null,
    readonly opts: { toServer?: boolean } | null = null,
    readonly domEvent: Event | null = null,
  ) {
    // As in ZK, `event.value` is short for `event.data.value`.
    if (data?.constructor === Object)
      for (const [field, value] of Object.entries(data))
        if (!(field in this)) Object.assign(this, { [field]: value as unknown });
  }

  get currentTarget(): ScriptWidget | null {
    return this.target;
  }

  get domTarget(): EventTarget | null {
    return this.domEvent?.target ?? null;
  }

  stop({ propagation, dom, au }: StopOptions = { propagation: true, dom: true }): void {
    this.stopped ||= Boolean(propagation);
    this.auStopped ||= Boolean(au);
    if (dom) this.domEvent?.preventDefault();
  }
}
