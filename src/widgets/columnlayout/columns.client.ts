import { css, shareOf } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import './columns.css';

/** The CSS by which a column takes its room in a `z-columns-row`. A percentage counts from what fixed columns leave. */
export function columnCss({ props }: Widget): string {
  const width = props.width as string | null;
  const share = width?.endsWith('%')
    ? parseFloat(width) / 100
    : shareOf(props.hflex) || (width || props.hflex === 'min' ? 0 : 1);
  return css({ flex: share ? `${share} 1 0%` : '0 1 auto' });
}
