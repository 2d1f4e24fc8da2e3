import type { Component } from './component.js';
import type { Desktop } from './desktop.js';
import type { Page } from './page.js';
import type { AuServiceObject } from './request.js';

/** Hears of components and pages that come and go. */
export interface UiLifeCycle {
  afterComponentAttached?(component: Component, page: Page): void;
  afterComponentDetached?(component: Component, previousPage: Page): void;
  afterComponentMoved?(parent: Component | null, child: Component, previousParent: Component | null): void;
  afterPageAttached?(page: Page, desktop: Desktop): void;
  afterPageDetached?(page: Page, previousDesktop: Desktop): void;
}

/** What `desktop.addListener` and the `listeners` setting take. Every method is optional. */
export interface DesktopListener extends UiLifeCycle, Partial<AuServiceObject> {
  /** A desktop was made, and its page is about to load. Only a listener in the settings can hear it. */
  init?(desktop: Desktop): void;
  /** An update is about to be sent: after each event, and now and then while one awaits. */
  beforeUpdate?(desktop: Desktop): void;
  /** The desktop ends. Stop its timers and subscriptions here. */
  cleanup?(desktop: Desktop): void;
}
