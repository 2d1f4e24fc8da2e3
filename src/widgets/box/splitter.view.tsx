import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { isRow, Panes } from './panes.client.js';
import { drawSplitBar, type Split } from './split-bar.client.js';
import type { Splitter } from './splitter.js';

export default function SplitterView(widget: WidgetOf<Splitter>): VNode {
  const { collapse, open } = widget.props;
  const box = widget.watch(widget.parent!);
  const folds = collapse !== 'none';
  const begin = (): Split => {
    const { before, after, moveBy } = box.state(Panes).measure(widget);
    return { share: before / (before + after || 1), moveBy, cancel: () => moveBy(0) };
  };
  const toggle = (): void => void widget.fire('onOpen', { open: !open }, { writes: { open: !open } });
  return drawSplitBar(
    {
      name: widget.text('resize'),
      inRow: isRow(box),
      begin: open || !folds ? begin : undefined,
      fold: folds ? { toEnd: (collapse === 'after') === open, run: toggle } : undefined,
    },
    rootAttributes(widget, isRow(box) ? 'z-splitter-horizontal' : 'z-splitter-vertical'),
  );
}
