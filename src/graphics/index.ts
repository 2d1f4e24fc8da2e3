// The entry point `zelkova/graphics`.

export * from '../models/chart-model.js';
export { Animation } from './animation/animation.js';
export * from './public.js';
export { Figure, Group, Layer } from './stage/figure.js';
export { ShapeEvent } from './stage/shape-event.js';
export { Circle, Ellipse, Image, Line, Path, Polygon, Polyline, Rect, Shape, Text } from './stage/shapes.js';
