import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import { classes, css, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { isAccordion, partOf } from './parts.client.js';
import type { Tabbox } from './tabbox.js';
import './tabbox.css';

export default function TabboxView(widget: WidgetOf<Tabbox>): VNode {
  const { mold, orient, tabscroll, maximalHeight, panelSpacing } = widget.props;
  const accordion = isAccordion(widget);
  const className = classes(
    accordion ? 'z-tabbox-accordion' : `z-tabbox-${orient}`,
    mold === 'accordion-lite' && 'z-tabbox-accordion-lite',
    tabscroll && 'z-tabbox-scroll',
    maximalHeight && 'z-tabbox-maximal',
  );
  return (
    <div {...rootAttributes(widget, className, css({ '--z-panel-spacing': panelSpacing }))}>
      <div class="z-tabbox-header">
        {!accordion && draw(partOf(widget, 'tabs'))}
        {draw(partOf(widget, 'toolbar'))}
      </div>
      {draw(partOf(widget, 'tabpanels'))}
    </div>
  );
}
