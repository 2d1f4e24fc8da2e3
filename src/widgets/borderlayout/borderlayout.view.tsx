import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import { css, rootAttributes, shareOf } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Borderlayout } from './borderlayout.js';
import { isBeside, marginsOf, sideOf, sizeOf, type Side } from './sides.client.js';
import './borderlayout.css';

/** The order in which they are read, and reached by the Tab key. */
const ORDER: Side[] = ['north', 'west', 'center', 'east', 'south'];

export default function BorderlayoutView(widget: WidgetOf<Borderlayout>): VNode {
  const regions = new Map(widget.children.map((region) => [sideOf(region), widget.watch(region)]));
  const track = (side: Side): string => {
    const region = regions.get(side);
    if (!region?.props.visible || !region.props.open) return 'max-content';
    const flex = isBeside(side) ? 'hflex' : 'vflex';
    const size = sizeOf(region);
    const [top, start, end, bottom] = marginsOf(region.props.margins as string);
    if (size) return `minmax(0,calc(${size} + ${isBeside(side) ? start + end : top + bottom}px))`;
    // A share means something only beside that of the centre.
    const share = shareOf(region.props[flex]) / shareOf(regions.get('center')?.props[flex]);
    if (share > 0 && share < Infinity) return `minmax(0,${share}fr)`;
    return isBeside(side) ? `fit-content(${regions.has('center') ? 60 : 100}%)` : 'auto';
  };
  const style = css({
    'grid-template-rows': `${track('north')} minmax(0,1fr) ${track('south')}`,
    'grid-template-columns': `${track('west')} minmax(0,1fr) ${track('east')}`,
  });
  return (
    <div {...rootAttributes(widget, widget.props.animationDisabled && 'z-borderlayout-still', style)}>
      {ORDER.map((side) => draw(regions.get(side)))}
    </div>
  );
}
