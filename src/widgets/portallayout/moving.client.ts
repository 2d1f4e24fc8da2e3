import { flowOf } from '../../client/element.js';
import { Widget } from '../../client/widget.js';
import { drag } from '../base/drag.client.js';
import { directionOf, isOnControl } from '../window/keys.client.js';

/** A place for a panel: in this column, before that panel or else at the end. */
export interface Place {
  column: Widget;
  before: Widget | undefined;
}

export type Move = (panel: Widget, place: Place) => void;

const shownIn = (parent: Widget): Widget[] => parent.children.filter(({ props }) => props.visible);
const inColumns = (layout: Widget): boolean => layout.props.orient === 'vertical';

/** The panel of this layout by whose title bar the event came. */
function panelOf(layout: Widget, { target }: Event): Widget | null {
  const panel = Widget.of((target as Element).closest('.z-frame-move'));
  return panel?.parent?.parent === layout ? panel : null;
}

function placeAt(layout: Widget, panel: Widget, { clientX: x, clientY: y }: PointerEvent): Place {
  const distance = (column: Widget): number => {
    const { left, right, top, bottom } = column.element!.getBoundingClientRect();
    return Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
  };
  const column = shownIn(layout).reduce((nearest, one) =>
    distance(one) < distance(nearest) ? one : nearest,
  );
  const liesBeyond = ({ element }: Widget): boolean => {
    const box = element!.getBoundingClientRect();
    return inColumns(layout)
      ? box.y + box.height / 2 > y
      : (box.x + box.width / 2 - x) * flowOf(element!) > 0;
  };
  return { column, before: shownIn(column).find((other) => other !== panel && liesBeyond(other)) };
}

export function dragPanel(layout: Widget, down: PointerEvent, move: Move): void {
  const panel = panelOf(layout, down);
  if (!panel || isOnControl(panel.element!, down)) return;
  const { style, dataset } = panel.element!;
  const start = { x: scrollX, y: scrollY };
  let place: Place | undefined;
  const mark = (isOn: boolean): void =>
    void (place?.before ?? place?.column)?.element?.toggleAttribute('data-drop', isOn);
  drag(down, {
    threshold: 4,
    move(dx, dy, event) {
      dataset.dragged = '';
      style.translate = `${dx + scrollX - start.x}px ${dy + scrollY - start.y}px`;
      mark(false);
      place = placeAt(layout, panel, event);
      mark(true);
    },
    end(isCancelled) {
      mark(false);
      delete dataset.dragged;
      style.translate = '';
      if (place && !isCancelled) move(panel, place);
    },
  });
}

export function movePanelByKey(layout: Widget, event: KeyboardEvent, move: Move): void {
  const direction = (event.target as Element).matches('.z-frame-grip') && directionOf(event);
  const panel = direction && panelOf(layout, event);
  if (!panel) return;
  event.preventDefault();
  const [x, y] = [direction[0] * flowOf(layout.element!), direction[1]];
  const [across, along] = inColumns(layout) ? [x, y] : [y, x];
  const columns = shownIn(layout);
  const column = columns[columns.indexOf(panel.parent!) + across];
  const index = shownIn(panel.parent!).indexOf(panel) + along;
  if (column && index >= 0)
    move(panel, { column, before: shownIn(column).filter((other) => other !== panel)[index] });
}
