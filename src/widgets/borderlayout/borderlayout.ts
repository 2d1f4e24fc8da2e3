import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { childOf } from '../base/children.js';
import { HtmlBasedComponent } from '../base/html-based.js';
import type { Center, East, North, South, West } from './region.js';

const REGIONS = ['north', 'south', 'east', 'west', 'center'];

export class Borderlayout extends define(HtmlBasedComponent, {
  tag: 'borderlayout',
  description: 'Fills its parent with up to five regions: one at each edge, and the centre for the rest.',
  children: REGIONS,
  single: REGIONS,
  properties: {
    animationDisabled: prop.flag('Whether a collapsed region slides out at once.'),
    north: prop.computed<North | null>('North | null', 'Its top region.'),
    south: prop.computed<South | null>('South | null', 'Its bottom region.'),
    east: prop.computed<East | null>('East | null', 'Its region where lines of text end.'),
    west: prop.computed<West | null>('West | null', 'Its region where lines of text start.'),
    center: prop.computed<Center | null>('Center | null', 'Its middle region.'),
  },
}) {
  override get north(): North | null {
    return childOf(this, 'north');
  }

  override get south(): South | null {
    return childOf(this, 'south');
  }

  override get east(): East | null {
    return childOf(this, 'east');
  }

  override get west(): West | null {
    return childOf(this, 'west');
  }

  override get center(): Center | null {
    return childOf(this, 'center');
  }

  /** @deprecated The browser keeps the regions in size, so there is nothing to ask for. */
  resize(): void {}
}
