import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { keepLastSource, mediaProperty } from '../../widgets/transfer/media-property.js';
import { CHOICES, toColorStops, toNumbers, toPathData, toPoint, toPoints } from './checks.js';
import { Figure } from './figure.js';
import { color, measure, parsed } from './rows.js';

/** A figure with a fill, a stroke and a shadow. */
export class Shape extends define(Figure, {
  view: 'shape',
  children: [],
  properties: {
    fill: color("Its inside: a colour of CSS, one of the theme's such as `var(--z-accent)`, or `none`."),
    fillOpacity: prop.number('The opacity of its fill alone.', { default: 1, min: 0, max: 1 }),
    fillStyle: prop.choice(CHOICES.fillStyle, 'Whether its fill is `fill` or a gradient.'),
    fillStartPoint: parsed('Where its gradient starts: `x,y`, or one number for both.', toPoint),
    fillEndPoint: parsed('Where its gradient ends.', toPoint),
    fillStartRadius: measure('The radius at which a radial gradient starts.'),
    fillEndRadius: measure('The radius at which it ends.'),
    fillColorStops: parsed("Its gradient's offsets and colours: `0, red, 1, yellow`.", toColorStops),
    stroke: color('The colour of its outline.'),
    strokeWidth: measure('The width of its outline.', { default: 1 }),
    lineCap: prop.choice(CHOICES.lineCap, "Its outline's ends."),
    lineJoin: prop.choice(CHOICES.lineJoin, "Its outline's corners."),
    dashArray: parsed("The lengths of its outline's dashes and gaps.", toNumbers),
    dashOffset: measure('How far into that pattern the outline starts.'),
    shadowColor: color('The colour of its shadow.'),
    shadowBlur: measure('How blurred its shadow is.'),
    shadowOffsetX: measure('How far to the right its shadow falls.'),
    shadowOffsetY: measure('How far down its shadow falls.'),
    shadowOpacity: prop.number("Its shadow's opacity.", { default: 1, min: 0, max: 1 }),
    fadesIn: prop.flag('Whether a rule that gives it an opacity when it appears starts from 0.', {
      internal: true,
    }),
  },
}) {}

export class Circle extends define(Shape, {
  tag: 'circle',
  description: 'A circle around `x` and `y`.',
  properties: { radius: measure('Its radius.', { aliases: ['r'] }) },
}) {}

export class Ellipse extends define(Shape, {
  tag: 'ellipse',
  description: 'An ellipse around `x` and `y`.',
  properties: {
    radiusX: measure('Half its width.', { aliases: ['rx'] }),
    radiusY: measure('Half its height.', { aliases: ['ry'] }),
  },
}) {}

export class Rect extends define(Shape, {
  tag: 'rect',
  description: 'A rectangle whose top left corner is at `x` and `y`.',
  properties: {
    width: measure('Its width.'),
    height: measure('Its height.'),
    cornerRadius: measure('How round its corners are.', { aliases: ['rx'] }),
  },
}) {}

export class Path extends define(Shape, {
  tag: 'path',
  description: 'Any outline.',
  argument: 'data',
  properties: { data: parsed('Its outline, as path data of SVG.', toPathData, { aliases: ['d'] }) },
}) {}

const points = parsed('Its points: `0,0 40,0 40,40`, or a list of numbers or of pairs.', toPoints);

export class Line extends define(Shape, {
  tag: 'line',
  description: 'A straight line between two points, or through `points`.',
  properties: {
    x1: measure("Its start's x."),
    y1: measure("Its start's y."),
    x2: measure("Its end's x."),
    y2: measure("Its end's y."),
    points,
  },
}) {}

export class Polyline extends define(Shape, {
  tag: 'polyline',
  description: 'Straight lines from point to point.',
  properties: { points },
}) {}

export class Polygon extends define(Shape, {
  tag: 'polygon',
  description: 'A closed outline through some points.',
  properties: { points },
}) {}

export class Text extends define(Shape, {
  tag: 'text',
  view: 'shape-text',
  description: 'One or more lines of text.',
  argument: 'textContent',
  textAs: 'textContent',
  properties: {
    textContent: prop.text('Its text.'),
    textAnchor: prop.choice(CHOICES.textAnchor, 'Which part of it lies at `x`.'),
    textBaseline: prop.choice(CHOICES.textBaseline, 'Which part of it lies at `y`.'),
    maxWidth: measure('A longer line is cut, and ends in an ellipsis; 0 for no limit.'),
    fontSize: measure('The size of its letters.', { default: 12 }),
    fontFamily: prop.optionalText("Its font; by default the page's."),
    fontStyle: prop.choice(CHOICES.fontStyle, 'Whether it is bold or slanted.'),
    fontWeight: prop.optionalText('Its weight, as in CSS.'),
  },
}) {}

export class Image extends define(Shape, {
  tag: 'image',
  view: 'shape-image',
  description: 'A picture whose top left corner is at `x` and `y`.',
  argument: 'src',
  properties: {
    src: prop.url("The picture's URL.", { media: true, aliases: ['href'] }),
    content: mediaProperty('content', 'The picture itself, in place of a URL.'),
    width: measure('Its width; by default that which keeps its proportions.'),
    height: measure('Its height.'),
  },
}) {
  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    keepLastSource(this, name, 'src', 'content');
  }
}
