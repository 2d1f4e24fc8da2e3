import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { classes, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { clickOnKey } from '../base/click-key.client.js';
import { glyph } from '../base/glyph.client.js';
import type { Dropupload } from './dropupload.js';
import { chooseOnClick, upload } from './uploader.client.js';

const ARROW_OUT_OF_TRAY = 'M8 10.5v-8M5 5.5l3-3 3 3M2.5 10v3.5h11V10';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Whether files are being dragged over the window. One dropped beside the area must not replace the page. */
function useFilesInWindow(): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const aborter = new AbortController();
    const follow = (event: DragEvent): void => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setDragging(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
    };
    for (const name of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(name, follow, { signal: aborter.signal });
    return () => aborter.abort();
  }, []);
  return isDragging;
}

export default function DropuploadView(widget: WidgetOf<Dropupload>): VNode {
  const { content, disabled, detection, rules, tabindex } = widget.props;
  const [isOver, setOver] = useState(false);
  const isAway = !useFilesInWindow() && detection === 'browser';
  useLayoutEffect(() => chooseOnClick(widget, widget.element!, rules), [widget, rules]);

  const drop = (event: DragEvent): void => {
    event.preventDefault();
    setOver(false);
    if (!disabled) void upload(widget, [...event.dataTransfer!.files], rules);
  };
  return (
    <div
      {...rootAttributes(widget, classes(isOver && 'z-dropupload-over', isAway && 'z-hidden'))}
      role="button"
      tabindex={disabled ? undefined : (tabindex ?? 0)}
      aria-disabled={disabled || undefined}
      onKeyDown={clickOnKey}
      onDragOver={(event) => setOver(hasFiles(event))}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
    >
      {glyph(ARROW_OUT_OF_TRAY)}
      {content ?? widget.text('prompt')}
    </div>
  );
}
