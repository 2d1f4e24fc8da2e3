import type { ComponentChildren, VNode } from 'preact';
import { css, type RootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Window } from './window.js';

/** An element for the top layer, inside a mark of its place in the page. floatLayer.behavior.tsx shows it. */
export function drawOverlay(
  isModal: boolean,
  root: RootAttributes & { role?: 'alertdialog' },
  content: ComponentChildren,
): VNode {
  const attributes = { ...root, class: `z-overlay ${root.class}`, tabindex: root.tabindex ?? -1 };
  return (
    <span key={isModal} class="z-overlay-home">
      {isModal ? (
        <dialog {...attributes} closedby="none">
          {content}
        </dialog>
      ) : (
        <div {...attributes} role="dialog" popover="manual">
          {content}
        </div>
      )}
    </span>
  );
}

/** Where a floating window lies. */
export class Placing {
  /** Where it stands in the markup, or where its parent does. It is measured when the window opens. */
  origin = { x: 0, y: 0 };

  constructor(private readonly widget: WidgetOf<Window>) {}

  css(isModal: boolean): string {
    const { left, top, position } = this.widget.props;
    const has = (word: string): boolean => position?.includes(word) ?? false;
    const isCentred = position ? has('center') && !has('nocenter') : isModal && !left && !top;
    const axis = (start: string, end: string, given: string | null, origin: number): string => {
      if (has('parent')) return css({ [start]: `calc(${origin}px + ${given ?? '0px'})` });
      if (has(start) || has(end))
        return css({ [start]: 'auto', [has(start) ? start : end]: 'var(--z-edge)' });
      if (given && !isCentred) return '';
      if (!isCentred && (!isModal || has('nocenter'))) return css({ [start]: `${origin}px` });
      return css({ [start]: 0, [end]: 0, [`margin-${start}`]: 'auto', [`margin-${end}`]: 'auto' });
    };
    const isOnScreen = isModal || (position !== null && !has('parent'));
    return (
      css({ position: isOnScreen && 'fixed', '--z-top': isModal && !position && top }) +
      axis('left', 'right', left, this.origin.x) +
      axis('top', 'bottom', top, this.origin.y)
    );
  }
}
