import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Scrollview } from './scrollview.js';
import './scrollview.css';

/** Scrolling has ended when nothing moves for this many milliseconds. Safari has no `scrollend`. */
const REST = 150;

export default function ScrollviewView(widget: WidgetOf<Scrollview>): VNode {
  const { orient, tabindex } = widget.props;
  const resting = useRef<ReturnType<typeof setTimeout>>(undefined);
  const report = (name: string): void => {
    const { element } = widget;
    const offset = element?.[orient === 'vertical' ? 'scrollTop' : 'scrollLeft'];
    if (offset !== undefined) widget.fire(name, { curpos: Math.round(Math.abs(offset)) });
  };
  const onScroll = (): void => {
    report('onScrolling');
    clearTimeout(resting.current);
    resting.current = setTimeout(() => report('onScroll'), REST);
  };
  return (
    <div {...rootAttributes(widget, `z-scrollview-${orient}`)} tabindex={tabindex ?? 0} onScroll={onScroll}>
      {drawChildren(widget)}
    </div>
  );
}
