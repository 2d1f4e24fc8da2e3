import { laidOutChildren, takesRoom } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';

export const isRow = (box: Widget): boolean => box.props.mold === 'horizontal';

/** The sizes that the user has given a box's children with its splitters. */
export class Panes {
  /** Pixels at the time. They serve as shares, so the panes follow the size of the box. */
  readonly sizes = new WeakMap<Widget, number>();

  constructor(private readonly box: Widget) {}

  /** Whether a splitter has folded this child away. */
  isCollapsed(children: Widget[], index: number): boolean {
    const collapses = (splitter: Widget | undefined, side: string): boolean => {
      if (!splitter?.is('splitter')) return false;
      const { visible, open, collapse } = this.box.watch(splitter).props;
      return visible === true && !open && collapse === side;
    };
    return collapses(children[index + 1], 'before') || collapses(children[index - 1], 'after');
  }

  /** The sizes on the two sides of a splitter, and the function that moves it from there by some pixels. */
  measure(splitter: Widget): { before: number; after: number; moveBy: (delta: number) => void } {
    const { box, sizes } = this;
    const children = laidOutChildren(box).filter(takesRoom);
    const cells = [...box.element!.children];
    const sizeOf = (child?: Widget): number =>
      cells.find((cell) => cell.contains(child?.element ?? null))?.getBoundingClientRect()[
        isRow(box) ? 'width' : 'height'
      ] ?? 0;
    const index = children.indexOf(splitter);
    const [first, second] = [children[index - 1], children[index + 1]];
    const [before, after] = [sizeOf(first), sizeOf(second)];
    const measured = children.map((child) => [child, sizeOf(child)] as const).filter(([, size]) => size > 0);
    return {
      before,
      after,
      moveBy(delta) {
        if (!first || !second) return;
        const moved = Math.max(-before, Math.min(after, delta));
        for (const [child, size] of measured) sizes.set(child, size);
        sizes.set(first, before + moved).set(second, after - moved);
        box.redraw();
      },
    };
  }
}
