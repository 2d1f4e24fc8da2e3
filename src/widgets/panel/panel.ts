import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { expected, prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { childOf } from '../base/children.js';
import { XulElement } from '../base/xul-element.js';
import { fixed } from '../layout/rows.js';
import { Toolbar } from '../toolbar/toolbar.js';
import { Frame } from '../window/frame.js';
import { COLLAPSE, EXPAND } from '../window/texts.js';

const FILLS = 'It fills its panel, so give that the size.';

export class Panelchildren extends define(XulElement, {
  tag: 'panelchildren',
  description: 'The body of a panel.',
  keepsBlankText: true,
  parents: ['panel'],
  properties: {
    width: fixed(XulElement, 'width', FILLS),
    height: fixed(XulElement, 'height', FILLS),
    hflex: fixed(XulElement, 'hflex', FILLS),
    vflex: fixed(XulElement, 'vflex', FILLS),
  },
}) {}

/** ZK's names for the toolbars above the body, below it, and at the foot. */
const PLACES = ['tbar', 'bbar', 'fbar'] as const;
type Place = (typeof PLACES)[number];

export class Panel extends define(Frame, {
  tag: 'panel',
  description:
    'A titled container with toolbars, which can be folded. Unlike a window, it has no ids of its own.',
  children: ['caption', 'panelchildren', 'toolbar'],
  single: ['caption', 'panelchildren'],
  texts: { collapse: COLLAPSE, expand: EXPAND },
  properties: {
    collapsible: prop.flag('Whether it has a button that folds it to its heading.'),
    open: prop.flag('Whether its body shows.', { default: true, writtenBy: 'onOpen' }),
    floatable: prop.flag('Whether it lies over its siblings, at `left` and `top`.'),
    movable: prop.flag('Whether the user can move it while it floats.'),
    framable: prop.flag('Whether it has a border whatever `border` says.'),
    portalFixed: prop.flag('Whether it stays where it is in a portallayout.', { internal: true }),
    panelchildren: prop.computed<Panelchildren | null>('Panelchildren | null', 'Its body.'),
    topToolbar: prop.computed<Toolbar | null>('Toolbar | null', 'The toolbar that comes before its body.'),
    bottomToolbar: prop.computed<Toolbar | null>('Toolbar | null', 'The next toolbar.'),
    footToolbar: prop.computed<Toolbar | null>('Toolbar | null', 'The last toolbar, for its buttons.'),
  },
}) {
  protected override get floats(): boolean {
    return this.floatable;
  }

  override get panelchildren(): Panelchildren | null {
    return childOf(this, 'panelchildren');
  }

  override get topToolbar(): Toolbar | null {
    return this.toolbarAt('tbar');
  }

  override get bottomToolbar(): Toolbar | null {
    return this.toolbarAt('bbar');
  }

  override get footToolbar(): Toolbar | null {
    return this.toolbarAt('fbar');
  }

  /** Adds a toolbar at the top (`tbar`), the bottom (`bbar`) or the foot (`fbar`). */
  addToolbar(place: Place, toolbar: Toolbar): boolean {
    if (!PLACES.includes(place)) throw expected(`one of ${PLACES.join(', ')}`, place);
    if (this.toolbarAt(place))
      throw new UiException(`${this.toString()} has a toolbar at "${place}" already.`);
    toolbar.detach();
    toolbar.panelPlace = place;
    return this.insertBefore(toolbar, place === 'tbar' ? this.panelchildren : null);
  }

  override beforeChildAdded(child: Component, before: Component | null): void {
    super.beforeChildAdded(child, before);
    if (child instanceof Toolbar && child.parent !== this && !this.placeFor(child, before))
      throw new UiException('<panel> takes three toolbars: one before <panelchildren>, and two after it.');
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    if (child instanceof Toolbar) child.panelPlace = this.placeFor(child, child.nextSibling);
  }

  override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    if (child instanceof Toolbar) child.panelPlace = null;
  }

  /** In a portallayout it is draggable unless told otherwise, so being told counts even where nothing changes. */
  override onPropertySet(name: string): void {
    super.onPropertySet(name);
    if (name === 'draggable') this.portalFixed = this.getProperty(name) === 'false';
  }

  override conceals(child: Component): boolean {
    return !this.open && child !== this.caption;
  }

  protected override lacks(request: AuRequest): string | null {
    if (request.command === 'onOpen') return this.collapsible ? null : 'collapsible';
    return request.command === 'onMove' && !this.movable && !this.sizable ? 'movable' : super.lacks(request);
  }

  private toolbarAt(place: Place): Toolbar | null {
    return (
      (this.children.find((child) => child instanceof Toolbar && child.panelPlace === place) as Toolbar) ??
      null
    );
  }

  private placeFor(toolbar: Toolbar, before: Component | null): string | null {
    if (toolbar.panelPlace && (toolbar.parent ?? this) === this) return toolbar.panelPlace;
    const isFirst = before instanceof Panelchildren || !this.panelchildren;
    return PLACES.slice(isFirst ? 0 : 1).find((place) => !this.toolbarAt(place)) ?? null;
  }
}
