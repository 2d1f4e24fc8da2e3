import type { VNode } from 'preact';
import { classes, flowOf, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { glyph } from '../base/glyph.client.js';
import type { Rating } from './rating.js';
import './rating.css';

const STAR = 'M8 1.7l1.9 4 4.4.6-3.2 3 .8 4.4L8 11.6l-3.9 2.1.8-4.4-3.2-3 4.4-.6z';

export default function RatingView(widget: WidgetOf<Rating>): VNode {
  const { max, cancelable, iconSclass, orient, disabled, readonly } = widget.props;
  const given = Math.min(widget.props.rating, max);
  const isLocked = disabled || readonly;

  const rate = (wanted: number): void => {
    const rating = Math.min(Math.max(wanted, cancelable ? 0 : 1), max);
    if (!isLocked && rating !== given) widget.fire('onChange', { rating }, { writes: { rating } });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const right = flowOf(widget.element!);
    const by = { ArrowRight: right, ArrowLeft: -right, ArrowUp: 1, ArrowDown: -1, Home: -max, End: max }[
      event.key
    ];
    if (!by || isLocked || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    rate(given + by);
  };

  const root = rootAttributes(
    widget,
    classes(`z-rating-${orient}`, disabled && 'z-rating-disabled', readonly && 'z-rating-readonly'),
  );
  return (
    <span
      {...root}
      role="slider"
      tabindex={disabled ? undefined : (root.tabindex ?? 0)}
      aria-label={root.title ?? widget.text('name')}
      aria-valuemin={0}
      aria-valuemax={max}
      aria-valuenow={given}
      aria-valuetext={widget.text('share', given, max)}
      aria-orientation={orient}
      aria-disabled={disabled || undefined}
      aria-readonly={readonly || undefined}
      onKeyDown={onKeyDown}
    >
      {Array.from({ length: max }, (_, index) => (
        <span
          class={classes('z-rating-icon', index < given && 'z-rating-selected')}
          aria-hidden="true"
          onClick={() => rate(index + 1 === given && cancelable ? 0 : index + 1)}
        >
          {iconSclass === widget.type.defaults.iconSclass ? glyph(STAR) : <i class={iconSclass} />}
        </span>
      ))}
    </span>
  );
}
