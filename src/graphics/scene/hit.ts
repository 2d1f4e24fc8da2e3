import { isOnlyMoved, matrixOf, unapply } from './matrix.js';
import type { SceneNode } from './node.js';
import { boxOf, fillOf, hasGradient, pathOf, setLineStyle, strokeOf } from './outline.js';
import type { Platform } from './surface.js';

/** A sharp corner's stroke reaches this many widths, by the canvas's mitre limit. */
const MITRE_REACH = 5;

const isFilled = (node: SceneNode): boolean =>
  node.kind === 'text' || node.kind === 'image' || hasGradient(node.attrs) || fillOf(node) !== null;

function isOnCircle(node: SceneNode, x: number, y: number): boolean {
  const { radius, strokeWidth } = node.attrs;
  const squared = x * x + y * y;
  if (!(squared <= (radius + strokeWidth) ** 2)) return false;
  const fromEdge = Math.sqrt(squared) - radius;
  return (
    (fromEdge <= 0 && isFilled(node)) || (Math.abs(fromEdge) <= strokeWidth / 2 && strokeOf(node) !== null)
  );
}

function isOnShape(node: SceneNode, x: number, y: number, platform: Platform): boolean {
  const box = boxOf(node, platform);
  const reach = node.attrs.strokeWidth * MITRE_REACH;
  if (
    box &&
    (Math.abs(x - box.left - box.width / 2) > box.width / 2 + reach ||
      Math.abs(y - box.top - box.height / 2) > box.height / 2 + reach)
  )
    return false;
  const { scratch } = platform;
  const path = pathOf(node, platform);
  if (isFilled(node) && scratch.isPointInPath(path, x, y)) return true;
  if (strokeOf(node) === null) return false;
  setLineStyle(scratch, node.attrs);
  return scratch.isPointInStroke(path, x, y);
}

/** The front shape among a node's descendants whose fill or stroke covers a point, given in that node's coordinates. */
export function shapeAt(container: SceneNode, x: number, y: number, platform: Platform): SceneNode | null {
  const { stack } = container;
  for (let index = stack.length - 1; index >= 0; index--) {
    const node = stack[index]!;
    const { attrs } = node;
    if (!attrs.visible || !attrs.listening) continue;
    let ownX = x - attrs.x - attrs.translateX + attrs.offsetX;
    let ownY = y - attrs.y - attrs.translateY + attrs.offsetY;
    if (!isOnlyMoved(attrs)) [ownX, ownY] = unapply(matrixOf(attrs), x, y);
    if (node.children) {
      const found = shapeAt(node, ownX, ownY, platform);
      if (found) return found;
    } else if (
      node.kind === 'circle' ? isOnCircle(node, ownX, ownY) : isOnShape(node, ownX, ownY, platform)
    ) {
      return node;
    }
  }
  return null;
}
