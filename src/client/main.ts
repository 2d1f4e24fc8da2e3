import { render } from 'preact';
import { ROOT_ELEMENT_ID } from '../protocol/messages.js';
import { Mirror } from '../protocol/mirror.js';
import { commands } from './commands.js';
import { desktop } from './desktop.js';
import { listenToDocument } from './dom-events.js';
import { draw } from './draw.js';
import { followHistory } from './history.js';
import type { Command } from './modules.js';
import { Widget } from './widget.js';

export function start(): void {
  const mirror = new Mirror((key, type) => new Widget(key, type));
  render(draw(mirror.root), document.getElementById(ROOT_ELEMENT_ID)!);
  listenToDocument();
  desktop.start(mirror, commands as unknown as Record<string, Command>);
  followHistory();
}
