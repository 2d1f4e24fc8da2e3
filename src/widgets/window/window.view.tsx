import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { listenerOf } from '../../client/dom-events.js';
import { draw, drawChildren } from '../../client/draw.js';
import { classes, flexClass, rootAttributes } from '../../client/element.js';
import { focusWithin, type Widget, type WidgetOf } from '../../client/widget.js';
import { CROSS, glyphButton } from '../base/glyph.client.js';
import type { Window } from './window.js';
import './window.css';

/** The platform's modal dialog keeps the focus inside, and makes the rest of the page inert. */
function useModal(widget: Widget, isModal: boolean): void {
  useLayoutEffect(() => {
    if (!isModal) return undefined;
    const dialog = widget.element as HTMLDialogElement;
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    focusWithin(dialog.querySelector('.z-window-content'));
    return () => {
      dialog.close();
      opener?.focus();
    };
  }, [widget, isModal]);
}

export default function WindowView(widget: WidgetOf<Window>): VNode {
  const { title, border, closable, mode, visible, contentStyle, contentSclass } = widget.props;
  const caption = widget.children.find((child) => child.is('caption'));
  const floats = mode !== 'embedded';
  const hasHeader = Boolean(title || caption || closable);
  const close = (): void => void widget.fire('onClose');
  useModal(widget, floats && visible);

  const root = rootAttributes(
    widget,
    classes(`z-window-${mode}`, border === 'none' && 'z-window-noborder', !hasHeader && 'z-window-noheader'),
  );
  const parts = (
    <>
      {hasHeader && (
        <div class="z-window-header">
          <div id={`${root.id}-cap`} class="z-window-title">
            {title}
            {draw(caption)}
          </div>
          {closable && glyphButton(CROSS, widget.text('close'), 'z-window-close', close)}
        </div>
      )}
      <div
        key="content"
        id={`${root.id}-cave`}
        class={classes('z-window-content', flexClass(widget), contentSclass)}
        style={contentStyle ?? undefined}
      >
        {drawChildren(widget, (child) => child !== caption)}
      </div>
    </>
  );
  if (!floats) return <div {...root}>{parts}</div>;

  // Only the server closes the dialog, so the browser's own Escape is stopped.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const listener = listenerOf(event.target, 'onCancel');
    if (listener && widget.element!.contains(listener.element)) return;
    event.preventDefault();
    if (closable) close();
  };
  const isAlert = widget.is('messagebox');
  return (
    <dialog
      {...root}
      role={isAlert ? 'alertdialog' : undefined}
      aria-labelledby={hasHeader ? `${root.id}-cap` : undefined}
      aria-describedby={isAlert ? `${root.id}-cave` : undefined}
      closedby="none"
      onKeyDown={onKeyDown}
      onCancel={(event) => event.preventDefault()}
    >
      {parts}
    </dialog>
  );
}
