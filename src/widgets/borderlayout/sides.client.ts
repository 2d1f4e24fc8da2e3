import type { Widget } from '../../client/widget.js';

export type Side = 'north' | 'south' | 'east' | 'west' | 'center';
const SIDES: Side[] = ['north', 'south', 'east', 'west', 'center'];

export const sideOf = (region: Widget): Side => SIDES.find((side) => region.is(side))!;
export const isBeside = (side: Side): boolean => side === 'west' || side === 'east';

/** A region's size, if it has one that CSS can read. Old pages leave the unit out. */
export function sizeOf(region: Widget): string | null {
  const given = region.props[isBeside(sideOf(region)) ? 'width' : 'height'] as string | null;
  const size = given?.replace(/^\d+$/, '$&px') ?? 'auto';
  return size !== 'auto' && CSS.supports('margin-top', size) ? size : null;
}

/** Pixels in ZK's order: top, left, right, bottom. */
export function marginsOf(text: string): [top: number, start: number, end: number, bottom: number] {
  const [top = 0, start = 0, end = 0, bottom = 0] = text.split(',').map(Number);
  return [top, start, end, bottom];
}
