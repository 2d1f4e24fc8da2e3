import type { VNode } from 'preact';
import { css, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Separator } from './separator.js';
import './separator.css';

export default function SeparatorView(widget: WidgetOf<Separator>): VNode {
  const { orient, bar, spacing } = widget.props;
  const size = css({ [orient === 'vertical' ? 'width' : 'height']: spacing });
  const role = bar && ({ role: 'separator', 'aria-orientation': orient } as const);
  return <div {...rootAttributes(widget, `z-separator-${orient}${bar ? '-bar' : ''}`, size)} {...role} />;
}
