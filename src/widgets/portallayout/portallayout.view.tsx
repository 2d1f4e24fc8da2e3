import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { drawChildren } from '../../client/draw.js';
import { classes, rootAttributes } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { dragPanel, movePanelByKey, type Move } from './moving.client.js';
import type { Portallayout } from './portallayout.js';
import './portallayout.css';

export default function PortallayoutView(widget: WidgetOf<Portallayout>): VNode {
  const { orient, maximizedMode } = widget.props;
  const [news, setNews] = useState('');

  const move: Move = (panel, { column, before }) => {
    const others = column.children.filter((other) => other !== panel);
    const droppedIndex = before ? others.indexOf(before) : others.length;
    if (column.children[droppedIndex] === panel) return;
    const hadFocus = panel.element!.contains(document.activeElement);
    const onDone = (): void => {
      const { parent, element } = panel;
      if (!parent || !element) return;
      setNews(
        widget.text(
          'moved',
          (widget as Widget).children.indexOf(parent) + 1,
          parent.children.indexOf(panel) + 1,
        ),
      );
      if (hadFocus) element.querySelector<HTMLElement>('.z-frame-grip')?.focus();
    };
    widget.fire(
      'onPortalDrop',
      { dragged: panel.key, to: column.key, droppedIndex },
      { toServer: true, onDone },
    );
  };

  const className = classes(
    `z-portallayout-${orient} z-portallayout-${maximizedMode}`,
    orient === 'vertical' && 'z-columns-row',
  );
  return (
    <div
      {...rootAttributes(widget, className)}
      onPointerDown={(event) => dragPanel(widget, event, move)}
      onKeyDown={(event) => movePanelByKey(widget, event, move)}
    >
      {drawChildren(widget)}
      <span class="z-offscreen" role="status">
        {news}
      </span>
    </div>
  );
}
