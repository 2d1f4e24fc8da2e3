import type { Attributes } from './attributes.js';

/** The six values of a 2D transformation, in the order of CSS's `matrix()`. */
export type Matrix = readonly [number, number, number, number, number, number];
export type Point = [x: number, y: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
export const DEGREE = Math.PI / 180;

export const NO_TRANSFORM = { translateX: 0, translateY: 0, rotation: 0, skewX: 0, scaleX: 1, scaleY: 1 };
export type Transform = typeof NO_TRANSFORM;

export function multiply([a, b, c, d, e, f]: Matrix, m: Matrix): Matrix {
  return [
    a * m[0] + c * m[1],
    b * m[0] + d * m[1],
    a * m[2] + c * m[3],
    b * m[2] + d * m[3],
    a * m[4] + c * m[5] + e,
    b * m[4] + d * m[5] + f,
  ];
}

export function apply([a, b, c, d, e, f]: Matrix, x: number, y: number): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** The point that the matrix takes to this one. It is not finite where the matrix flattens the plane. */
export function unapply([a, b, c, d, e, f]: Matrix, x: number, y: number): Point {
  const determinant = a * d - b * c;
  return [(d * (x - e) - c * (y - f)) / determinant, (a * (y - f) - b * (x - e)) / determinant];
}

/** Scales, then skews, rotates and moves. */
export function compose({ translateX, translateY, rotation, skewX, scaleX, scaleY }: Transform): Matrix {
  const [cos, sin, tan] = [
    Math.cos(rotation * DEGREE),
    Math.sin(rotation * DEGREE),
    Math.tan(skewX * DEGREE),
  ];
  return [
    cos * scaleX,
    sin * scaleX,
    (cos * tan - sin) * scaleY,
    (sin * tan + cos) * scaleY,
    translateX,
    translateY,
  ];
}

export function decompose([a, b, c, d, translateX, translateY]: Matrix): Transform {
  const scaleX = Math.hypot(a, b);
  const angle = Math.atan2(b, a);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const scaleY = d * cos - c * sin;
  const skewX = scaleY && Math.atan((c * cos + d * sin) / scaleY) / DEGREE;
  return { translateX, translateY, rotation: angle / DEGREE, skewX, scaleX, scaleY };
}

export function isOnlyMoved({ rotation, skewX, scaleX, scaleY }: Attributes): boolean {
  return rotation === 0 && scaleX === 1 && scaleY === 1 && skewX === 0;
}

/** From a node's own coordinates to its parent's. */
export function matrixOf(attrs: Attributes): Matrix {
  const [a, b, c, d, e, f] = compose(attrs);
  const { x, y, offsetX, offsetY } = attrs;
  return [a, b, c, d, x + e - a * offsetX - c * offsetY, y + f - b * offsetX - d * offsetY];
}
