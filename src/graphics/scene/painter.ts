import type { Attributes } from './attributes.js';
import { IDENTITY, isOnlyMoved, matrixOf, multiply, type Matrix } from './matrix.js';
import type { SceneNode } from './node.js';
import {
  boxOf,
  fillOf,
  FULL_TURN,
  gradientOf,
  hasGradient,
  pathOf,
  setLineStyle,
  strokeOf,
} from './outline.js';
import { toCss, type Context, type Palette, type Platform } from './surface.js';
import { layoutOf, shareBefore, textBox } from './text.js';

const hasShadow = ({ shadowColor, shadowBlur, shadowOffsetX, shadowOffsetY }: Attributes): boolean =>
  shadowColor !== null && (shadowBlur > 0 || shadowOffsetX !== 0 || shadowOffsetY !== 0);

const isPlain = (attrs: Attributes): boolean =>
  isOnlyMoved(attrs) && !hasGradient(attrs) && !hasShadow(attrs) && !attrs.dashArray;

const clamped = (share: number): number => Math.min(Math.max(share, 0), 1);

/** Painting pixel by pixel costs a pass over the whole canvas, which only this many dots, this close, repay. */
const LEAST_CROWD = 1000;
const PIXELS_PER_DOT = 250;
/** In the canvas's pixels. */
const LARGEST_DOT = 8;

function isDot({ kind, attrs }: SceneNode, scale: number): boolean {
  const radius = attrs.radius * scale;
  const isSmall = kind === 'circle' && radius >= 1 && radius <= LARGEST_DOT;
  return isSmall && attrs.fill !== null && attrs.stroke === null && isPlain(attrs);
}

/** Paints nodes once. It remembers what the context holds, since setting that costs more than a small shape does. */
export class Painter {
  private matrix: Matrix | null = null;
  private fill: string | null = null;
  private stroke: string | null = null;
  private alpha = -1;

  /** `density` is the number of the canvas's pixels to one of the stage's. */
  constructor(
    private readonly context: Context,
    private readonly platform: Platform,
    private readonly palette: Palette,
    private readonly density: number,
  ) {}

  paintLayer(layer: SceneNode): void {
    this.paint(layer, [this.density, 0, 0, this.density, 0, 0], 1);
  }

  private paint(node: SceneNode, outer: Matrix, outerAlpha: number): void {
    const { attrs } = node;
    if (!attrs.visible || !(attrs.opacity > 0)) return;
    const alpha = outerAlpha * Math.min(attrs.opacity, 1);
    if (node.children) {
      const matrix = multiply(outer, matrixOf(attrs));
      this.paintChildren(node.stack, matrix, alpha);
    } else if (!this.paintPlain(node, outer, alpha)) {
      this.paintShape(node, multiply(outer, matrixOf(attrs)), alpha);
    }
  }

  private paintChildren(stack: SceneNode[], matrix: Matrix, alpha: number): void {
    const { width, height } = this.context.canvas;
    const crowd = Math.max(LEAST_CROWD, (width * height) / PIXELS_PER_DOT);
    const [a, b, c, d] = matrix;
    const mayCrowd = this.platform.dotsFor && stack.length >= crowd && a === d && b === -c;
    const scale = Math.hypot(a, b);
    for (let start = 0, end = 0; start < stack.length;) {
      if (mayCrowd) while (end < stack.length && isDot(stack[end]!, scale)) end++;
      if (end - start >= crowd) this.paintDots(stack.slice(start, (start = end)), matrix, alpha);
      for (end = Math.min(end + 1, stack.length); start < end; start++)
        this.paint(stack[start]!, matrix, alpha);
    }
  }

  private paintDots(nodes: SceneNode[], [a, b, c, d, e, f]: Matrix, alpha: number): void {
    const { context, palette } = this;
    const dots = this.platform.dotsFor!(context.canvas.width, context.canvas.height);
    const scale = Math.hypot(a, b);
    for (const { attrs } of nodes) {
      if (!attrs.visible) continue;
      const x = attrs.x + attrs.translateX - attrs.offsetX;
      const y = attrs.y + attrs.translateY - attrs.offsetY;
      const opacity = alpha * clamped(attrs.opacity) * clamped(attrs.fillOpacity);
      dots.add(a * x + c * y + e, b * x + d * y + f, attrs.radius * scale, palette.rgba(attrs.fill), opacity);
    }
    this.setMatrix(IDENTITY);
    this.setAlpha(1);
    context.drawImage(dots.finish(), 0, 0);
  }

  /** The circles and rectangles that come in thousands need no transformation or path of their own. */
  private paintPlain(node: SceneNode, outer: Matrix, alpha: number): boolean {
    const { kind, attrs } = node;
    if (kind !== 'circle' && (kind !== 'rect' || attrs.cornerRadius > 0)) return false;
    if (!isPlain(attrs)) return false;
    const { context } = this;
    const x = attrs.x + attrs.translateX - attrs.offsetX;
    const y = attrs.y + attrs.translateY - attrs.offsetY;
    this.setMatrix(outer);
    context.beginPath();
    if (kind === 'rect') context.rect(x, y, attrs.width, attrs.height);
    else context.arc(x, y, Math.max(attrs.radius, 0), 0, FULL_TURN);
    if (this.prepareFill(node, alpha)) context.fill();
    if (this.prepareStroke(node, alpha)) context.stroke();
    return true;
  }

  private paintShape(node: SceneNode, matrix: Matrix, alpha: number): void {
    const { context, platform } = this;
    const { kind, attrs } = node;
    this.setMatrix(matrix);
    let isShadowed = hasShadow(attrs);
    if (isShadowed) this.setShadow(attrs);
    // Only the first coat casts the shadow, or the stroke's would fall on the fill.
    const endShadow = (): void => {
      if (isShadowed) context.shadowColor = 'transparent';
      isShadowed = false;
    };
    if (this.prepareFill(node, alpha)) {
      if (kind === 'text') this.write(node, 'fillText');
      else context.fill(pathOf(node, platform));
      endShadow();
    }
    if (kind === 'image' && this.paintPicture(node, alpha)) endShadow();
    if (this.prepareStroke(node, alpha)) {
      if (attrs.dashArray) context.setLineDash(attrs.dashArray);
      context.lineDashOffset = attrs.dashOffset;
      if (kind === 'text') this.write(node, 'strokeText');
      else context.stroke(pathOf(node, platform));
      if (attrs.dashArray) context.setLineDash([]);
    }
    endShadow();
  }

  private paintPicture(node: SceneNode, alpha: number): boolean {
    const picture = this.platform.pictureOf(node);
    if (!picture) return false;
    const { width, height } = boxOf(node, this.platform)!;
    this.setAlpha(alpha);
    this.context.drawImage(picture, 0, 0, width, height);
    return true;
  }

  private write(node: SceneNode, method: 'fillText' | 'strokeText'): void {
    const { context, platform } = this;
    const { font, lines, lineHeight } = layoutOf(node, platform);
    const { left, top, width } = textBox(node, platform);
    const share = shareBefore(node.attrs.textAnchor);
    context.font = font;
    context.textAlign = 'left';
    // Canvases agree on the alphabetic baseline alone.
    const baseline = top + lineHeight / 2 + node.attrs.fontSize * 0.35;
    for (const [index, line] of lines.entries())
      context[method](line.text, left + (width - line.width) * share, baseline + index * lineHeight);
  }

  private prepareFill(node: SceneNode, alpha: number): boolean {
    const { attrs } = node;
    if (hasGradient(attrs)) {
      this.context.fillStyle = gradientOf(this.context, attrs, this.palette);
      this.fill = null;
    } else {
      const fill = fillOf(node);
      if (fill === null) return false;
      if (fill !== this.fill) this.context.fillStyle = this.palette.resolve((this.fill = fill));
    }
    this.setAlpha(alpha * clamped(attrs.fillOpacity));
    return true;
  }

  private prepareStroke(node: SceneNode, alpha: number): boolean {
    const stroke = strokeOf(node);
    if (stroke === null) return false;
    if (stroke !== this.stroke) this.context.strokeStyle = this.palette.resolve((this.stroke = stroke));
    setLineStyle(this.context, node.attrs);
    this.setAlpha(alpha);
    return true;
  }

  /** A canvas does not scale shadows. */
  private setShadow(attrs: Attributes): void {
    const { context, density } = this;
    const [red, green, blue, alpha] = this.palette.rgba(attrs.shadowColor);
    context.shadowColor = toCss([red, green, blue, alpha * attrs.shadowOpacity]);
    context.shadowBlur = Math.max(attrs.shadowBlur, 0) * density;
    context.shadowOffsetX = attrs.shadowOffsetX * density;
    context.shadowOffsetY = attrs.shadowOffsetY * density;
  }

  private setMatrix(matrix: Matrix): void {
    if (matrix !== this.matrix) this.context.setTransform(...(this.matrix = matrix));
  }

  private setAlpha(alpha: number): void {
    if (alpha !== this.alpha) this.context.globalAlpha = this.alpha = alpha;
  }
}
