import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { listOf, type List } from '../../core/list.js';
import { asIs, prop, toFlag, toText } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_IMPORTANT } from '../../protocol/messages.js';
import { XulElement } from '../base/xul-element.js';
import { mediaProperty } from '../transfer/media-property.js';

const STATES = ['stop', 'play', 'pause', 'end'] as const;
const NO_SOURCES = Object.freeze(listOf<string>()) as List<string>;
const url = prop.url('', { media: true });

function toSources(value: string | readonly string[] | null | undefined): List<string> {
  // Inline data has commas of its own.
  const given = Array.isArray(value)
    ? value
    : /^\s*data:/i.test(toText(value))
      ? [value]
      : toText(value).split(',');
  const sources = given.flatMap((one) => url.coerce(toText(one).trim()) ?? []);
  return sources.length > 0 ? listOf(sources) : NO_SOURCES;
}

export interface StateChangeEvent extends Getters<StateChangeEvent, 'state'> {}

export class StateChangeEvent extends Event {
  /** `Audio.STOP`, `PLAY`, `PAUSE` or `END`. */
  readonly state: number;

  constructor(name: string, target: Component | null, data: number | { state: (typeof STATES)[number] }) {
    super(name, target);
    this.state = typeof data === 'number' ? data : STATES.indexOf(data.state);
  }
}
addGetters(StateChangeEvent, ['state']);

/** What sound and film have in common. */
export class Player extends define(XulElement, {
  view: 'player',
  argument: 'src',
  children: ['track'],
  properties: {
    src: {
      ...prop.object<List<string>>(
        'string[]',
        'Its URL, or several with commas between: the browser plays the first that it can.',
        {
          wire: asIs,
          samples: ['/player/chime.wav'],
        },
      ),
      default: NO_SOURCES,
      coerce: toSources,
    },
    content: mediaProperty('content', 'The recording itself, in place of a URL.'),
    autoplay: prop.flag(
      'Whether it starts by itself. Browsers allow that if it is muted, or after a click.',
      { aliases: ['autostart'] },
    ),
    controls: {
      ...prop.flag("Whether it shows the browser's controls."),
      coerce: (value: boolean | string | null | undefined) => value === 'controls' || toFlag(value),
    },
    loop: prop.flag('Whether it starts again at its end.'),
    muted: prop.flag('Whether it is silent.'),
    preload: prop.optionalText('How much to load ahead: `none`, `metadata` or `auto`.', {
      samples: ['none'],
    }),
  },
  events: {
    onStateChange: clientEvent('It started, paused, stopped or ended.', {
      flags: CE_IMPORTANT,
      data: { state: shape.choice(...STATES) },
      blockedBy: [],
      type: StateChangeEvent,
    }),
  },
}) {
  static readonly STOP = 0;
  static readonly PLAY = 1;
  static readonly PAUSE = 2;
  static readonly END = 3;

  declare private state?: (typeof STATES)[number];

  play(): void {
    this.command('play');
  }

  pause(): void {
    this.command('pause');
  }

  /** Pauses it, and goes back to its start. */
  stop(): void {
    this.command('stop');
  }

  isPlaying(): boolean {
    return this.state === 'play';
  }

  isPaused(): boolean {
    return this.state === 'pause';
  }

  isStopped(): boolean {
    return (this.state ?? 'stop') === 'stop';
  }

  isEnded(): boolean {
    return this.state === 'end';
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'src' && this.src?.length) this.content = null;
    if (name === 'content' && this.content) this.setSrc(null);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onStateChange') this.state = (request.data as { state: Player['state'] }).state;
    return super.service(request, everError);
  }

  private command(state: 'play' | 'pause' | 'stop'): void {
    this.state = state;
    this.callClient(state);
  }
}
