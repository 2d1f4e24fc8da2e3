/** How a shape looks, under the names of its properties. Every node has them all, which keeps painting monomorphic. */
export function defaultAttributes(): Attributes {
  return {
    id: '',
    sclass: null,
    visible: true,
    listening: true,
    draggable: false,
    cursor: null,
    tooltiptext: null,
    zIndex: 0,
    opacity: 1,
    x: 0,
    y: 0,
    offsetX: 0,
    offsetY: 0,
    translateX: 0,
    translateY: 0,
    rotation: 0,
    skewX: 0,
    scaleX: 1,
    scaleY: 1,
    fill: null,
    fillOpacity: 1,
    fillStyle: 'color',
    fillStartPoint: null,
    fillEndPoint: null,
    fillStartRadius: 0,
    fillEndRadius: 0,
    fillColorStops: null,
    stroke: null,
    strokeWidth: 1,
    lineCap: 'butt',
    lineJoin: 'miter',
    dashArray: null,
    dashOffset: 0,
    shadowColor: null,
    shadowBlur: 0,
    shadowOffsetX: 0,
    shadowOffsetY: 0,
    shadowOpacity: 1,
    radius: 0,
    radiusX: 0,
    radiusY: 0,
    width: 0,
    height: 0,
    cornerRadius: 0,
    x1: 0,
    y1: 0,
    x2: 0,
    y2: 0,
    points: null,
    data: null,
    textContent: '',
    textAnchor: 'start',
    textBaseline: 'top',
    maxWidth: 0,
    fontSize: 12,
    fontFamily: null,
    fontStyle: 'normal',
    fontWeight: null,
    src: null,
    content: null,
    fadesIn: false,
  };
}

// prettier-ignore
type Numeric =
  | 'zIndex' | 'opacity' | 'x' | 'y' | 'offsetX' | 'offsetY' | 'translateX' | 'translateY' | 'rotation' | 'skewX'
  | 'scaleX' | 'scaleY' | 'fillOpacity' | 'fillStartRadius' | 'fillEndRadius' | 'strokeWidth' | 'dashOffset'
  | 'shadowBlur' | 'shadowOffsetX' | 'shadowOffsetY' | 'shadowOpacity' | 'radius' | 'radiusX' | 'radiusY' | 'width'
  | 'height' | 'cornerRadius' | 'x1' | 'y1' | 'x2' | 'y2' | 'maxWidth' | 'fontSize';
// prettier-ignore
type Optional =
  | 'sclass' | 'cursor' | 'tooltiptext' | 'fill' | 'stroke' | 'shadowColor' | 'data' | 'fontFamily' | 'fontWeight'
  | 'src' | 'content';

export interface Attributes
  extends
    Record<Numeric, number>,
    Record<Optional, string | null>,
    Record<'visible' | 'listening' | 'draggable' | 'fadesIn', boolean>,
    Record<'id' | 'fillStyle' | 'textContent' | 'textAnchor' | 'textBaseline' | 'fontStyle', string>,
    Record<'fillStartPoint' | 'fillEndPoint' | 'dashArray' | 'points', number[] | null> {
  /** Offsets and colours in turn. */
  fillColorStops: (number | string)[] | null;
  lineCap: CanvasLineCap;
  lineJoin: CanvasLineJoin;
}

export type Name = keyof Attributes;
export type Value = Attributes[Name];
export type Changes = Partial<Record<Name, Value>>;

export const DEFAULTS: Readonly<Attributes> = defaultAttributes();
export const NAMES = Object.keys(DEFAULTS) as Name[];
export const COLORS: ReadonlySet<string> = new Set(['fill', 'stroke', 'shadowColor', 'fillColorStops']);

export const entriesOf = (changes: Changes): [Name, Value][] => Object.entries(changes) as [Name, Value][];

/** What a component's wire form says of an attribute. As in SVG, `style` wins over the attribute itself. */
export function givenValue(props: Record<string, unknown>, name: Name): Value {
  const { style, transform } = props as Record<string, Changes | null | undefined>;
  return style?.[name] ?? transform?.[name] ?? (props[name] as Value | undefined) ?? DEFAULTS[name];
}
