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
  /** Null until it has loaded. */
  pictureOf(node: SceneNode): Picture | null;
}

const MOST_COLORS = 2000;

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
    const { scratch } = this.platform;
    scratch.clearRect(0, 0, 1, 1);
    scratch.fillStyle = 'transparent';
    scratch.fillStyle = this.resolve(color);
    scratch.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha = 0] = scratch.getImageData(0, 0, 1, 1).data;
    this.channels.set(color, (rgba = [red, green, blue, alpha / 255]));
    return rgba;
  }

  /** For when the theme has changed. */
  clear(): void {
    this.resolved.clear();
    this.channels.clear();
  }
}

export function toCss([red, green, blue, alpha]: Rgba): string {
  return `rgba(${Math.round(red)},${Math.round(green)},${Math.round(blue)},${alpha.toFixed(3)})`;
}
