import type { VNode } from 'preact';
import './glyph.css';

/** A sign that is part of a widget, such as the cross that closes it: a path stroked on a 16 by 16 grid. */
export function glyph(path: string): VNode {
  return (
    <svg class="z-glyph" viewBox="0 0 16 16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

export const CROSS = 'M4 4l8 8M12 4l-8 8';
export const TICK = 'M3.5 8.5l3 3 6-7';
export const CHEVRON_DOWN = 'M4 6l4 4 4-4';
export const CHEVRON_UP = 'M4 10l4-4 4 4';
export const CHEVRON_LEFT = 'M10 4L6 8l4 4';
export const CHEVRON_RIGHT = 'M6 4l4 4-4 4';

/** A small button that shows only a sign. */
export function glyphButton(
  path: string,
  name: string,
  className: string,
  onClick: (event: MouseEvent) => void,
): VNode {
  const click = (event: MouseEvent): void => {
    // It is a part of its widget, and no click on that widget.
    event.stopPropagation();
    onClick(event);
  };
  return (
    <button
      type="button"
      class={`z-glyph-button ${className}`}
      aria-label={name}
      title={name}
      onClick={click}
    >
      {glyph(path)}
    </button>
  );
}
