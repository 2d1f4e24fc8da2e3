import { COLORS, type Name, type Value } from './attributes.js';
import type { Easing } from './easing.js';
import type { SceneNode } from './node.js';
import { toCss, type Palette, type Rgba } from './surface.js';

/** The values of the longhands of `transition` and `animation`, by their names. */
export type Timings = Record<string, unknown[]>;

/** What rules have left on a node. */
export class Motion {
  readonly vars = Object.create(null) as Record<string, unknown>;
  /** Those of the rules with no event, which hold for every later change. */
  timings: Timings = {};
  runs: Run[] = [];
}

/** One attribute's way through a run. `easings[n]` leads from stop n to the next. */
export interface Track {
  name: Name;
  offsets: number[];
  values: Value[];
  easings: Easing[];
  /** What the attribute was before. */
  origin: Value;
}

export interface Schedule {
  duration: number;
  delay: number;
  count: number;
  direction: string;
  fillMode: string;
  isPaused: boolean;
}

/** Mixed with their alphas, so that a fade from `transparent` does not pass through grey. */
function mixColors(from: Rgba, to: Rgba, share: number): string {
  const alpha = from[3] + (to[3] - from[3]) * share;
  const channel = (index: 0 | 1 | 2): number =>
    alpha > 0 ? (from[index] * from[3] * (1 - share) + to[index] * to[3] * share) / alpha : 0;
  return toCss([channel(0), channel(1), channel(2), alpha]);
}

function mix(name: Name, from: Value, to: Value, share: number, palette: Palette): Value {
  if (share === 1 || from === to) return to;
  if (share === 0) return from;
  if (typeof from === 'number' && typeof to === 'number') return from + (to - from) * share;
  if (Array.isArray(from) && Array.isArray(to) && from.length === to.length)
    return from.map((one, index) => mix(name, one, to[index]!, share, palette) as number | string);
  if (COLORS.has(name) && !Array.isArray(from) && !Array.isArray(to))
    return mixColors(palette.rgba(from as string | null), palette.rgba(to as string | null), share);
  if (name === 'visible') return true;
  return share < 0.5 ? from : to;
}

/** A transition or an animation, on its way. */
export class Run {
  /** Null until its first frame. */
  private lastTime: number | null = null;
  private elapsed = 0;
  isDone = false;

  /** A transition has no name. */
  constructor(
    readonly node: SceneNode,
    readonly name: string | null,
    public tracks: Track[],
    public schedule: Schedule,
    readonly isFromEvent = false,
  ) {}

  get isPlaying(): boolean {
    return !this.isDone && !this.schedule.isPaused;
  }

  /** Time does not pass for it until its next frame. */
  rest(): void {
    this.lastTime = null;
  }

  advance(time: number, palette: Palette): void {
    this.elapsed += time - (this.lastTime ?? time);
    this.lastTime = time;
    const { duration, delay, count, fillMode } = this.schedule;
    if (this.elapsed < delay) {
      if (fillMode === 'backwards' || fillMode === 'both') this.show(0, 0, palette);
      return;
    }
    const rounds = (this.elapsed - delay) / duration;
    if (rounds < count) this.show(Math.floor(rounds), rounds % 1, palette);
    else this.finish(palette);
  }

  /** Goes to its end. One that has none leaves the shape as it was. */
  finish(palette: Palette): void {
    const { count, fillMode } = this.schedule;
    this.isDone = true;
    if (count === Infinity || count === 0 || fillMode === 'none' || fillMode === 'backwards') {
      for (const { name, origin } of this.tracks) this.node.set(name, origin);
      return;
    }
    const round = Math.ceil(count) - 1;
    this.show(round, count - round, palette);
  }

  private show(round: number, progress: number, palette: Palette): void {
    const { direction } = this.schedule;
    const isOdd = round % 2 === 1;
    const isBack = direction === 'reverse' || direction === (isOdd ? 'alternate' : 'alternate-reverse');
    const place = isBack ? 1 - progress : progress;
    const { node } = this;
    for (const { name, offsets, values, easings } of this.tracks) {
      let stop = 0;
      while (stop < offsets.length - 2 && place >= offsets[stop + 1]!) stop++;
      const share = easings[stop]!((place - offsets[stop]!) / (offsets[stop + 1]! - offsets[stop]!));
      node.set(name, mix(name, values[stop]!, values[stop + 1]!, share, palette));
    }
  }
}
