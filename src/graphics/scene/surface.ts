import type { Dots } from './dots.js';
import type { SceneNode } from './node.js';

export type Context = CanvasRenderingContext2D;
export type Rgba = readonly [number, number, number, number];

export type Picture = CanvasImageSource & { width: number; height: number };

/** What differs between the browser and the server. */
export interface Platform {
  /** A context of one pixel, for measuring. */
  readonly scratch: Context;
  readonly fontFamily: string;
  makePath(data?: string): Path2D;
  /** The colour that `currentColor` or one of the theme's variables stands for. */
  themeColor(color: string): string;
  /** Without it, crowds of dots are painted like other shapes. */
  dotsFor?(width: number, height: number): Dots;
  /** Null until it has loaded. */
  pictureOf(node: SceneNode): Picture | null;
}

const MOST_COLORS = 30_000;

/** Reads the forms that come in thousands, where asking a canvas would be slow. */
function channelsIn(color: string): Rgba | null {
  const hex = /^#(\w\w)(\w\w)(\w\w)$/.exec(color);
  const [, ...parts] = hex ?? /^rgba?\((\d+), ?(\d+), ?(\d+)(?:, ?([\d.]+))?\)$/.exec(color) ?? [];
  const channel = (index: number): number => Math.min(parseInt(parts[index]!, hex ? 16 : 10), 255);
  return parts.length > 0 ? [channel(0), channel(1), channel(2), Math.min(Number(parts[3] ?? 1), 1)] : null;
}

/** Turns the colours of CSS into what a canvas takes, and into numbers. */
export class Palette {
  private readonly resolved = new Map<string, string>();
  private readonly channels = new Map<string, Rgba>();

  constructor(private readonly platform: Platform) {}

  resolve(color: string): string {
    if (color[0] === '#') return color;
    let resolved = this.resolved.get(color);
    if (resolved !== undefined) return resolved;
    // Each step of a transition is another colour.
    if (this.resolved.size > MOST_COLORS) this.clear();
    const isThemed = /var\(|currentcolor|light-dark\(/i.test(color);
    resolved = isThemed ? this.platform.themeColor(color) : color === 'none' ? 'transparent' : color;
    this.resolved.set(color, resolved);
    return resolved;
  }

  rgba(color: string | null): Rgba {
    if (color === null) return [0, 0, 0, 0];
    let rgba = this.channels.get(color);
    if (rgba) return rgba;
    if (this.channels.size > MOST_COLORS) this.channels.clear();
    this.channels.set(color, (rgba = channelsIn(color) ?? this.sample(color)));
    return rgba;
  }

  private sample(color: string): Rgba {
    const { scratch } = this.platform;
    scratch.clearRect(0, 0, 1, 1);
    scratch.fillStyle = 'transparent';
    scratch.fillStyle = this.resolve(color);
    scratch.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha = 0] = scratch.getImageData(0, 0, 1, 1).data;
    return [red, green, blue, alpha / 255];
  }

  /** For when the theme has changed. */
  clear(): void {
    this.resolved.clear();
    this.channels.clear();
  }
}

export function toCss([red, green, blue, alpha]: Rgba): string {
  // A timing function may overshoot.
  const byte = (value: number): number => Math.max(Math.round(value), 0);
  return `rgba(${byte(red)},${byte(green)},${byte(blue)},${byte(alpha * 1000) / 1000})`;
}
