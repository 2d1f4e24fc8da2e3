import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import {
  classes,
  css,
  fillsHeight,
  laidOutChildren,
  rootAttributes,
  shareOf,
  sitsOnBaseline,
  takesRoom,
} from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Hlayout } from './layout.js';
import './layout.css';

/** Each child stands in a cell, so that it keeps its own display and size. The cell takes its share of the room. */
export default function LayoutView(widget: WidgetOf<Hlayout>): VNode {
  const { spacing, valign } = widget.props;
  const isRow = widget.is('hlayout');
  const kind = isRow ? 'z-hlayout' : 'z-vlayout';
  const gap =
    spacing === widget.type.defaults.spacing ? '' : css({ '--z-gap': spacing === 'auto' ? 0 : spacing });
  return (
    <div {...rootAttributes(widget, isRow && `z-valign-${valign}`, gap)}>
      {laidOutChildren(widget).map((child) => {
        const { hflex, vflex } = child.props;
        const share = takesRoom(child) ? shareOf(isRow ? hflex : vflex) : 0;
        const className = classes(
          `${kind}-inner`,
          share > 0 && 'z-layout-share',
          isRow && fillsHeight(child) && 'z-layout-stretch',
          !isRow && !share && takesRoom(child) && fillsHeight(child) && 'z-layout-natural',
          isRow && valign === 'top' && sitsOnBaseline(child) && 'z-layout-baseline',
          !takesRoom(child) && 'z-layout-roomless',
        );
        return (
          <div key={child.key} class={className} style={share ? `flex-grow:${share}` : undefined}>
            {draw(child)}
          </div>
        );
      })}
    </div>
  );
}
