import type { Context, Rgba } from './surface.js';

const LANES = 0xff00ff;

/** Mixes `share` / 256 of one pixel into another, two of their four bytes at a time. */
function blended(over: number, under: number, share: number): number {
  const rest = 256 - share;
  const even = Math.imul(over & LANES, share) + Math.imul(under & LANES, rest);
  const odd = Math.imul((over >>> 8) & LANES, share) + Math.imul((under >>> 8) & LANES, rest);
  return ((even >>> 8) & LANES) | (odd & ~LANES);
}

/**
 * Paints a crowd of small discs pixel by pixel. A canvas spends far longer on each call and each curved edge than
 * so few pixels take.
 */
export class Dots {
  private readonly image: ImageData;
  /** Premultiplied by their alpha, which on a little-endian machine is the highest byte. */
  private readonly pixels: Int32Array;

  /** `sheet` is a canvas of its own, as large as the one that the dots are for. */
  constructor(readonly sheet: Context) {
    this.image = sheet.createImageData(sheet.canvas.width, sheet.canvas.height);
    this.pixels = new Int32Array(this.image.data.buffer);
  }

  add(x: number, y: number, radius: number, color: Rgba, opacity: number): void {
    const { pixels } = this;
    const { width, height } = this.image;
    const solid = color[0] | (color[1] << 8) | (color[2] << 16) | (255 << 24);
    const strength = Math.round(256 * opacity * color[3]);
    // A pixel whose middle lies between these is partly covered.
    const outer = radius + 0.5;
    const innerSquared = (radius - 0.5) ** 2;
    const lastRow = Math.min(Math.floor(y + radius), height - 1);
    for (let row = Math.max(Math.floor(y - radius), 0); row <= lastRow; row++) {
      const downSquared = (row + 0.5 - y) ** 2;
      const reach = Math.sqrt(outer * outer - downSquared);
      const lastColumn = Math.min(Math.floor(x + reach - 0.5), width - 1);
      for (let column = Math.max(Math.ceil(x - reach - 0.5), 0); column <= lastColumn; column++) {
        const squared = (column + 0.5 - x) ** 2 + downSquared;
        const share = squared <= innerSquared ? strength : (strength * (outer - Math.sqrt(squared))) | 0;
        const at = row * width + column;
        pixels[at] = share === 256 ? solid : blended(solid, pixels[at]!, share);
      }
    }
  }

  /** Puts the dots on its sheet, and starts afresh. */
  finish(): CanvasImageSource {
    const { pixels, image, sheet } = this;
    const { data } = image;
    for (let at = 0; at < pixels.length; at++) {
      const alpha = pixels[at]! >>> 24;
      if (alpha === 0 || alpha === 255) continue;
      for (let byte = at * 4; byte < at * 4 + 3; byte++) data[byte] = (data[byte]! * 255) / alpha;
    }
    sheet.putImageData(image, 0, 0);
    pixels.fill(0);
    return sheet.canvas;
  }
}
