import type { Attributes } from './attributes.js';
import type { SceneNode } from './node.js';
import type { Context, Platform } from './surface.js';

export interface TextLayout {
  font: string;
  lines: { text: string; width: number }[];
  width: number;
  lineHeight: number;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

const SHARES: Record<string, number> = { middle: 0.5, end: 1, bottom: 1 };
const LINE_HEIGHT = 1.2;

/** How much of the text lies before its anchor. */
export const shareBefore = (anchor: string): number => SHARES[anchor] ?? 0;

function fontOf({ fontStyle, fontWeight, fontSize, fontFamily }: Attributes, fallback: string): string {
  const slant = /italic|oblique/.test(fontStyle) ? 'italic' : 'normal';
  const weight = fontWeight ?? (fontStyle.includes('bold') ? 'bold' : 'normal');
  return `${slant} ${weight} ${Math.max(fontSize, 0)}px ${fontFamily ?? fallback}`;
}

function shorten(context: Context, text: string, maxWidth: number): string {
  if (!maxWidth || context.measureText(text).width <= maxWidth) return text;
  const characters = [...text];
  const cut = (length: number): string => `${characters.slice(0, length).join('').trimEnd()}…`;
  let [fits, tooLong] = [0, characters.length];
  while (tooLong - fits > 1) {
    const middle = (fits + tooLong) >> 1;
    if (context.measureText(cut(middle)).width <= maxWidth) fits = middle;
    else tooLong = middle;
  }
  return cut(fits);
}

export function layoutOf(node: SceneNode, { scratch, fontFamily }: Platform): TextLayout {
  if (node.text) return node.text;
  const { attrs } = node;
  const font = (scratch.font = fontOf(attrs, fontFamily));
  const lines = attrs.textContent.split('\n').map((line) => {
    const text = shorten(scratch, line, attrs.maxWidth);
    return { text, width: scratch.measureText(text).width };
  });
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  return (node.text = { font, lines, width, lineHeight: attrs.fontSize * LINE_HEIGHT });
}

/** Where a text lies, in its own coordinates. Its anchor does not push it over the stage's left edge. */
export function textBox(node: SceneNode, platform: Platform): Box {
  const { lines, width, lineHeight } = layoutOf(node, platform);
  const height = lines.length * lineHeight;
  let left = -width * shareBefore(node.attrs.textAnchor);
  if (left < 0) {
    const [scale, tilt, , , origin] = node.worldMatrix;
    if (tilt === 0 && scale > 0) left = Math.min(0, Math.max(left, -origin / scale));
  }
  return { left, top: -height * shareBefore(node.attrs.textBaseline), width, height };
}
