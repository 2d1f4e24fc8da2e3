import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import type { Component } from '../../core/component.js';
import type { DesktopListener } from '../../core/desktop-listener.js';
import type { Desktop } from '../../core/desktop.js';
import type { AMedia } from './media.js';

/** A desktop's files on their way up or down. They go when it ends. */
export class Transfers implements DesktopListener {
  /** What has arrived, until the browser sends the event that hands it to its component. */
  readonly uploads = new Map<string, { media: AMedia; component: Component }>();
  /** What the browser is about to fetch. */
  readonly downloads = new Map<string, AMedia>();
  readonly temporaryFiles: string[] = [];
  /** Uploads that are still arriving. */
  arriving = 0;

  static of(desktop: Desktop): Transfers {
    const known = desktop._allListeners().find((listener) => listener instanceof Transfers);
    if (known) return known;
    const transfers = new Transfers();
    desktop.addListener(transfers);
    return transfers;
  }

  /** Returns the token that the event names it by. */
  addUpload(media: AMedia, component: Component): string {
    const token = randomUUID();
    this.uploads.set(token, { media, component });
    return token;
  }

  addDownload(media: AMedia): string {
    const token = randomUUID();
    this.downloads.set(token, media);
    return token;
  }

  cleanup(desktop: Desktop): void {
    for (const path of desktop._isPassivated ? [] : this.temporaryFiles.splice(0)) {
      rm(path, { force: true }).catch((err: unknown) =>
        desktop.webApp.log.warn({ err }, 'an upload could not be removed'),
      );
    }
    // A stream that was never fetched may hold a file or a database cursor.
    for (const { _data: data } of this.downloads.values()) (data as { destroy?(): void }).destroy?.();
  }
}
