import { mouseData } from '../../client/dom-events.js';
import type { Widget } from '../../client/widget.js';
import type { Json } from '../../protocol/messages.js';
import type { SceneNode } from '../scene/node.js';
import type { RuleEvent } from '../scene/rules.js';
import { Canvases } from './canvases.client.js';
import { widgetOf } from './links.client.js';

/** The DOM event by which a stage tells the widgets around it, such as a chart, what happens to its shapes. */
export const SHAPE_EVENT = 'z-shape';
export type ShapeNews = { name: string; node: SceneNode; data: Record<string, Json>; event: MouseEvent };

const SERVER_EVENTS: Record<string, string> = {
  mouseover: 'onMouseOver',
  mouseout: 'onMouseOut',
  mousedown: 'onMouseDown',
  mouseup: 'onMouseUp',
  click: 'onClick',
  doubleclick: 'onDoubleClick',
  rightclick: 'onRightClick',
  dragstart: 'onDragStart',
  dragmove: 'onDragMove',
};

/** A node and the groups and layer around it. */
export const figuresAround = (node: SceneNode | null): SceneNode[] =>
  node?.lineage().filter(({ kind }) => kind !== 'stage') ?? [];

/** Gives the events of a stage's shapes to its rules and to the server, whatever device they come from. */
export class Dispatch {
  /** The shape that the pointer or the keyboard is on. */
  hovered: SceneNode | null = null;
  tooltip: HTMLElement | null = null;
  readonly canvases: Canvases;

  constructor(readonly stage: Widget) {
    this.canvases = stage.state(Canvases);
  }

  /** The event goes to the nearest figure that listens. Returns whether there was one. */
  send(name: RuleEvent | 'rightclick', node: SceneNode, event: MouseEvent): boolean {
    const lineage = node.lineage();
    // It may have been removed since the pointer came onto it.
    if (lineage.at(-1) !== this.canvases.root) return false;
    const data = { ...mouseData(this.stage, event), shape: widgetOf(node).key };
    if (name !== 'rightclick') this.trigger(name, lineage, event);
    const serverName = SERVER_EVENTS[name];
    if (!serverName) return false;
    const candidates = name.startsWith('drag') ? [node] : figuresAround(node);
    const listener = candidates.map(widgetOf).find((widget) => widget.listens(serverName));
    this.stage.element!.dispatchEvent(
      new CustomEvent<ShapeNews>(SHAPE_EVENT, { bubbles: true, detail: { name, node, data, event } }),
    );
    listener?.fire(serverName, data);
    return listener !== undefined;
  }

  hover(node: SceneNode | null, event: MouseEvent): void {
    const { hovered } = this;
    if (node !== hovered) {
      const [left, entered] = [hovered?.lineage() ?? [], node?.lineage() ?? []];
      this.hovered = node;
      if (hovered) this.send('mouseout', hovered, event);
      this.trigger(
        'mouseleave',
        left.filter((one) => !entered.includes(one)),
        event,
      );
      if (node) this.send('mouseover', node, event);
      this.trigger(
        'mouseenter',
        entered.filter((one) => !left.includes(one)),
        event,
      );
    }
    const figures = figuresAround(node);
    const cursors = figures.map((one) => {
      const usual = one.attrs.draggable ? 'grab' : widgetOf(one).listens('onClick') ? 'pointer' : '';
      return one.attrs.cursor ?? usual;
    });
    this.tooltip!.parentElement!.style.cursor = cursors.find(Boolean) ?? '';
    this.showTooltip(figures.find(({ attrs }) => attrs.tooltiptext)?.attrs.tooltiptext ?? '', event);
  }

  /** Above the pointer where there is room, and always within the stage. */
  showTooltip(text: string, event: MouseEvent): void {
    const tooltip = this.tooltip!;
    if (tooltip.textContent !== text) tooltip.textContent = text;
    if (!text) return;
    const { x, y } = mouseData(this.stage, event) as { x: number; y: number };
    const { offsetWidth: width, offsetHeight: height } = tooltip;
    const left = Math.max(0, Math.min(x - width / 2, this.stage.element!.clientWidth - width));
    tooltip.style.translate = `${Math.round(left)}px ${y > height + 12 ? y - height - 12 : y + 20}px`;
  }

  /** Ends a drag: the server learns the node's new place. */
  drop(node: SceneNode, event: MouseEvent): void {
    const place = { x: node.attrs.x, y: node.attrs.y };
    this.send('dragend', node, event);
    if (node.lineage().at(-1) === this.canvases.root)
      widgetOf(node).fire('onDragEnd', { ...mouseData(this.stage, event), ...place }, { writes: place });
  }

  private trigger(name: RuleEvent, nodes: SceneNode[], domEvent: MouseEvent): void {
    if (nodes.length === 0) return;
    this.canvases.animator.trigger(name, nodes, { ...mouseData(this.stage, domEvent), name, domEvent });
    this.canvases.wake();
  }
}
