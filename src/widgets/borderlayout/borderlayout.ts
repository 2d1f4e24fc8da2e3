import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { HtmlBasedComponent } from '../base/html-based.js';
import { Center, East, North, South, West } from './region.js';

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
    return this.region(North);
  }

  override get south(): South | null {
    return this.region(South);
  }

  override get east(): East | null {
    return this.region(East);
  }

  override get west(): West | null {
    return this.region(West);
  }

  override get center(): Center | null {
    return this.region(Center);
  }

  /** @deprecated The browser keeps the regions in size, so there is nothing to ask for. */
  resize(): void {}

  private region<Region>(type: new () => Region): Region | null {
    return (this.children.find((child) => child instanceof type) as Region | undefined) ?? null;
  }
}
