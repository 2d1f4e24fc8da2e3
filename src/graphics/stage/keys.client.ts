import { apply } from '../scene/matrix.js';
import type { SceneNode } from '../scene/node.js';
import { boxOf } from '../scene/outline.js';
import type { Dispatch } from './dispatch.client.js';
import { widgetOf } from './links.client.js';
import { moveBy } from './pointer.client.js';

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowUp: [0, -1],
  ArrowRight: [1, 0],
  ArrowDown: [0, 1],
};
const STEP = 10;

/** The figures that the user can do something with. */
export function stopsUnder(parent: SceneNode, stops: SceneNode[] = []): SceneNode[] {
  for (const node of parent.children ?? []) {
    const { visible, listening, draggable, tooltiptext } = node.attrs;
    if (!visible || !listening) continue;
    if (draggable || tooltiptext || widgetOf(node).listens('onClick')) stops.push(node);
    stopsUnder(node, stops);
  }
  return stops;
}

/** Arrows go from figure to figure, Enter and Space click, and Shift with an arrow drags. */
export function followKeys(
  dispatch: Dispatch,
  element: HTMLElement,
  marker: HTMLElement,
  signal: AbortSignal,
): void {
  const { canvases } = dispatch;
  let current: SceneNode | undefined;

  /** Marks the middle of a figure, and gives an event as if the pointer were there. */
  const pointAt = (figure: SceneNode): MouseEvent => {
    const node = figure.subtree().find(({ children }) => !children) ?? figure;
    const { left = 0, top = 0, width = 0, height = 0 } = boxOf(node, canvases.platform) ?? {};
    const [x, y] = apply(node.worldMatrix, left + width / 2, top + height / 2);
    const stage = element.getBoundingClientRect();
    marker.hidden = false;
    marker.style.translate = `${x}px ${y}px`;
    return new MouseEvent('click', { clientX: stage.left + x, clientY: stage.top + y, view: window });
  };

  const leave = (): void => {
    if (current) dispatch.hover(null, pointAt(current));
    current = undefined;
    marker.hidden = true;
  };

  const nudge = (node: SceneNode, [dx, dy]: [number, number]): void => {
    canvases.animator.release(node, ['x', 'y']);
    dispatch.send('dragstart', node, pointAt(node));
    moveBy(node, [node.attrs.x, node.attrs.y], dx * STEP, dy * STEP);
    dispatch.drop(node, pointAt(node));
  };

  const onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    const arrow = ARROWS[key];
    const stops = stopsUnder(canvases.root);
    const index = stops.indexOf(current!);
    if (event.ctrlKey || event.altKey || event.metaKey || stops.length === 0) return;
    if (index < 0) leave();
    if (arrow && event.shiftKey && current?.attrs.draggable) nudge(current, arrow);
    else if (arrow || key === 'Home' || key === 'End') {
      const next = arrow ? Math.max(index + arrow[0] + arrow[1], -1) % stops.length : key === 'Home' ? 0 : -1;
      current = stops.at(next)!;
      dispatch.hover(current, pointAt(current));
    } else if (current && (key === 'Enter' || key === ' ')) dispatch.send('click', current, pointAt(current));
    else if (current && key === 'Escape') leave();
    else return;
    event.preventDefault();
  };

  element.addEventListener('keydown', onKey, { signal });
  element.addEventListener('blur', leave, { signal });
}
