import type { Attributes } from './attributes.js';
import type { SceneNode } from './node.js';
import type { Context, Palette, Platform } from './surface.js';
import { textBox, type Box } from './text.js';

export const FULL_TURN = Math.PI * 2;

const pointsOf = ({ points, x1, y1, x2, y2 }: Attributes): number[] => points ?? [x1, y1, x2, y2];

/** The colour of a shape's inside. One that has no paint at all takes that of the text around it. */
export function fillOf({ kind, attrs }: SceneNode): string | null {
  const { fill } = attrs;
  if (fill !== null) return fill === 'none' ? null : fill;
  return kind === 'text' || (attrs.stroke === null && !isOpen(kind) && kind !== 'image')
    ? 'currentColor'
    : null;
}

export function strokeOf({ kind, attrs }: SceneNode): string | null {
  const { stroke } = attrs;
  if (stroke === 'none' || !(attrs.strokeWidth > 0)) return null;
  return stroke ?? (isOpen(kind) && attrs.fill === null ? 'currentColor' : null);
}

const isOpen = (kind: string): boolean => kind === 'line' || kind === 'polyline';

export const hasGradient = ({ fillStyle, fillColorStops }: Attributes): boolean =>
  fillColorStops !== null && fillStyle !== 'color';

export function gradientOf(context: Context, attrs: Attributes, palette: Palette): CanvasGradient {
  const [x0 = 0, y0 = x0] = attrs.fillStartPoint ?? [];
  const [x1 = 0, y1 = x1] = attrs.fillEndPoint ?? [];
  const [r0, r1] = [Math.max(attrs.fillStartRadius, 0), Math.max(attrs.fillEndRadius, 0)];
  const gradient =
    attrs.fillStyle === 'radial-gradient'
      ? context.createRadialGradient(x0, y0, r0, x1, y1, r1)
      : context.createLinearGradient(x0, y0, x1, y1);
  const stops = attrs.fillColorStops!;
  for (let index = 0; index + 1 < stops.length; index += 2) {
    // An unknown colour would throw here, where it is ignored elsewhere.
    const [red, green, blue, alpha] = palette.rgba(String(stops[index + 1]));
    const offset = Math.min(Math.max(Number(stops[index]) || 0, 0), 1);
    gradient.addColorStop(offset, `rgba(${red},${green},${blue},${alpha})`);
  }
  return gradient;
}

export function setLineStyle(context: Context, attrs: Attributes): void {
  context.lineWidth = attrs.strokeWidth;
  context.lineCap = attrs.lineCap;
  context.lineJoin = attrs.lineJoin;
}

/** The box around a shape without its stroke, in its own coordinates. A path has none. */
export function boxOf(node: SceneNode, platform: Platform): Box | null {
  const { kind, attrs } = node;
  const { width, height } = attrs;
  if (kind === 'path' || node.children) return null;
  if (kind === 'text') return textBox(node, platform);
  if (kind === 'rect') return { left: 0, top: 0, width, height };
  if (kind === 'image') {
    const picture = platform.pictureOf(node);
    const ratio = picture?.height ? picture.width / picture.height : 1;
    const shownWidth = width || (height ? height * ratio : (picture?.width ?? 0));
    return { left: 0, top: 0, width: shownWidth, height: height || shownWidth / ratio };
  }
  if (kind === 'circle' || kind === 'ellipse') {
    const [x, y] = kind === 'circle' ? [attrs.radius, attrs.radius] : [attrs.radiusX, attrs.radiusY];
    return { left: -x, top: -y, width: 2 * x, height: 2 * y };
  }
  const points = pointsOf(attrs);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let index = 0; index + 1 < points.length; index += 2) {
    const [x, y] = [points[index]!, points[index + 1]!];
    [left, top, right, bottom] = [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ];
  }
  return { left, top, width: right - left, height: bottom - top };
}

/** A shape's outline in its own coordinates. */
export function pathOf(node: SceneNode, platform: Platform): Path2D {
  if (node.path) return node.path;
  const { kind, attrs } = node;
  if (kind === 'path') return (node.path = platform.makePath(attrs.data ?? undefined));
  const path = platform.makePath();
  const { left, top, width, height } = boxOf(node, platform)!;
  if (kind === 'circle' || kind === 'ellipse') {
    // A transition may overshoot below nought.
    path.ellipse(0, 0, Math.max(width / 2, 0), Math.max(height / 2, 0), 0, 0, FULL_TURN);
    path.closePath();
  } else if (kind === 'polygon' || isOpen(kind)) {
    const points = pointsOf(attrs);
    for (let index = 0; index + 1 < points.length; index += 2)
      path[index ? 'lineTo' : 'moveTo'](points[index]!, points[index + 1]!);
    if (kind === 'polygon') path.closePath();
  } else if (attrs.cornerRadius > 0) path.roundRect(left, top, width, height, attrs.cornerRadius);
  else path.rect(left, top, width, height);
  // The box of a text or a picture depends on more than its attributes.
  return kind === 'text' || kind === 'image' ? path : (node.path = path);
}
