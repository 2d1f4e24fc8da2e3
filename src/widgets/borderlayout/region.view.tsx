import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { drawChildren, flushDrawing } from '../../client/draw.js';
import { classes, css, flexClass, rootAttributes } from '../../client/element.js';
import { Widget, type WidgetOf } from '../../client/widget.js';
import { glyphButton } from '../base/glyph.client.js';
import { chevron, drawSplitBar, type Split } from '../box/split-bar.client.js';
import { captionOf, drawTitle, hasBorder, px } from '../window/frame.client.js';
import type { LayoutRegion } from './region.js';
import { isBeside, marginsOf, sideOf, sizeOf } from './sides.client.js';

type Region = WidgetOf<LayoutRegion>;
/** Pixels that dragging leaves to the centre, and to the region itself, so that the bar stays in reach. */
const LEAST_ROOM = 24;

const liesAtEnd = (region: Region): boolean => region.is('south') || region.is('east');

function beginSplit(region: Region): Split {
  const { props } = region;
  const dimension = isBeside(sideOf(region)) ? 'width' : 'height';
  const box = region.element!.getBoundingClientRect();
  const layout = region.parent!.element!;
  const tracks = getComputedStyle(layout)[dimension === 'width' ? 'gridTemplateColumns' : 'gridTemplateRows'];
  const spare = Math.max(0, parseFloat(tracks.split(' ')[1]!) - LEAST_ROOM);
  const given = props[dimension];
  const show = (size: string | null): void => {
    region.props[dimension as string] = size;
    region.redraw();
  };
  return {
    share: box[dimension] / layout.getBoundingClientRect()[dimension],
    moveBy(delta) {
      const wanted = box[dimension] + Math.min(spare, liesAtEnd(region) ? -delta : delta);
      show(px(Math.max(props.minsize, Math.min(props.maxsize, Math.max(wanted, LEAST_ROOM)))));
    },
    finish() {
      const writes = { [dimension]: props[dimension] };
      region.fire('onSize', { width: px(box.width), height: px(box.height), ...writes }, { writes });
    },
    cancel: () => show(given),
  };
}

function slide(region: Region, isOut: boolean): void {
  // Once it is hidden, the server would refuse what was typed in it.
  Widget.of(document.activeElement)?.commit();
  region.fire('onSlide', { slide: isOut }, { writes: { slide: isOut } });
}

function useSlidingBack(region: Region, isOut: boolean): void {
  useLayoutEffect(() => {
    if (!isOut) return undefined;
    const onPointerDown = ({ target }: Event): void => {
      const isAway = !region.element!.contains(target as Node);
      if (isAway && !(target as Element).closest('.z-floating, .z-overlay:not(:has(.z-region-slid))'))
        slide(region, false);
    };
    addEventListener('pointerdown', onPointerDown, true);
    return () => removeEventListener('pointerdown', onPointerDown, true);
  }, [region, isOut]);
}

export default function RegionView(widget: Region): VNode {
  const { title, open, collapsible, closable, splittable, slidable, autoscroll, flex } = widget.props;
  const side = sideOf(widget);
  const inRow = isBeside(side);
  const caption = widget.watch(captionOf(widget));
  const isSlid = !open && widget.props.slide;
  const strip = useRef<HTMLDivElement>(null);
  useSlidingBack(widget, isSlid);

  const toggle = (): void => {
    widget.fire('onOpen', { open: !open }, { writes: open ? { open: false } : { open: true, slide: false } });
    // The control that was used has gone, so its counterpart takes the focus.
    flushDrawing();
    const counterpart = open
      ? ':scope > * > .z-region-expand'
      : ':scope > * > * > .z-region-collapse, :scope > .z-split-bar';
    widget.element?.querySelector<HTMLElement>(counterpart)?.focus({ preventScroll: true });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isSlid || event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    slide(widget, false);
    strip.current?.querySelector<HTMLElement>('.z-region-label')?.focus();
  };

  const name = title || (caption?.props.label as string | undefined) || '';
  const named = (action: string): string => [widget.text(action), name].filter(Boolean).join(': ');
  const folds = collapsible && closable;
  const given = open ? widget.props.margins : widget.props.cmargins;
  const [top, start, end, bottom] = marginsOf(given).map(px);
  // Without margins of the author's, neighbours share their borders.
  const isSpaced = given !== widget.type.defaults[open ? 'margins' : 'cmargins'];
  const margins = isSpaced
    ? css({ 'margin-block': `${top} ${bottom}`, 'margin-inline': `${start} ${end}` })
    : '';
  const className = classes(
    `z-region z-region-${side}`,
    !hasBorder(widget) && `z-region-noborder z-${side}-noborder`,
    !open && 'z-region-collapsed',
  );
  const isNested = widget.children.at(-1)?.is('borderlayout');
  const isLow = !inRow && /^[1-4]?\dpx$/.test(sizeOf(widget) ?? '');
  // What the author says of overflow is meant for the content.
  const overflow = widget.props.style?.match(/overflow[^;]*/g)?.join(';');

  return (
    <div {...rootAttributes(widget, className, margins)} onKeyDown={onKeyDown}>
      {!open && (
        <div ref={strip} class={`z-region-strip z-${side}-collapsed`}>
          {closable &&
            glyphButton(chevron(inRow, !liesAtEnd(widget)), named('expand'), 'z-region-expand', toggle)}
          <button
            type="button"
            class="z-region-label"
            disabled={!slidable}
            aria-label={name ? undefined : widget.text('expand')}
            aria-expanded={isSlid}
            onClick={() => slide(widget, !isSlid)}
          >
            {name}
          </button>
        </div>
      )}
      <div
        class={classes('z-region-frame', isSlid && 'z-region-slid', !open && !isSlid && 'z-hidden')}
        style={isSlid ? css({ [inRow ? 'width' : 'height']: sizeOf(widget) }) : undefined}
      >
        {(title || caption) && (
          <div class={`z-frame-header z-region-header z-${side}-header`}>
            {drawTitle(widget, side)}
            {folds &&
              open &&
              glyphButton(chevron(inRow, liesAtEnd(widget)), named('collapse'), 'z-region-collapse', toggle)}
          </div>
        )}
        <div
          class={classes(
            `z-region-body z-${side}-body`,
            autoscroll && 'z-region-scrolling',
            flex && 'z-region-filled',
            isNested && 'z-region-nested',
            isLow && 'z-region-low',
            flexClass(widget),
          )}
          style={overflow}
        >
          {drawChildren(widget, (child) => child !== caption)}
        </div>
      </div>
      {splittable &&
        open &&
        drawSplitBar(
          {
            name: named('resize'),
            inRow,
            begin: () => beginSplit(widget),
            fold: folds ? { toEnd: liesAtEnd(widget), run: toggle } : undefined,
          },
          { class: `z-${side}-splitter` },
        )}
    </div>
  );
}
