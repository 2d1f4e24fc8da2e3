import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { CHEVRON_LEFT, CHEVRON_RIGHT, glyph } from '../base/glyph.client.js';
import type { Paging } from './paging.js';
import './paging.css';

export type PagingWidget = WidgetOf<Paging>;

const TO_FIRST = 'M12 4L8 8l4 4M4 4v8';
const TO_LAST = 'M4 4l4 4-4 4M12 4v8';

const inWords = (count: number): string => count.toLocaleString(document.documentElement.lang || undefined);

export function drawControls(widget: PagingWidget): VNode {
  const { activePage, pageSize, totalSize, pageIncrement, detailed, disabled, mold } = widget.props;
  const count = Math.max(1, Math.ceil(totalSize / pageSize));
  const turn = (page: number): void => {
    const writes = { activePage: Math.max(0, Math.min(page, count - 1)) };
    if (writes.activePage !== activePage) widget.fire('onPaging', writes, { toServer: true, writes });
  };
  // One that cannot be used keeps the focus, so that the keyboard is not thrown out on the last page.
  const button = (name: string, path: string, page: number): VNode => (
    <button
      type="button"
      class={`z-paging-button z-paging-${name}`}
      disabled={disabled}
      aria-disabled={page === activePage || page < 0 || page >= count}
      aria-label={widget.text(name)}
      onClick={() => turn(page)}
    >
      {glyph(path)}
    </button>
  );
  const commit = (field: HTMLInputElement): void => {
    const typed = Number.parseInt(field.value);
    field.value = String(activePage + 1);
    if (!Number.isNaN(typed)) turn(typed - 1);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    commit(event.target as HTMLInputElement);
  };
  const first = Math.max(0, Math.min(activePage - (pageIncrement >> 1), count - pageIncrement));
  const pages = Array.from({ length: Math.min(count, pageIncrement) }, (_, at) => first + at);
  const range = [
    Math.min(activePage * pageSize + 1, totalSize),
    Math.min((activePage + 1) * pageSize, totalSize),
    totalSize,
  ];
  return (
    <>
      {button('first', TO_FIRST, 0)}
      {button('previous', CHEVRON_LEFT, activePage - 1)}
      {mold === 'os' ? (
        pages.map((page) => (
          <button
            key={page}
            type="button"
            class="z-paging-button"
            disabled={disabled}
            aria-current={page === activePage ? 'page' : undefined}
            onClick={() => turn(page)}
          >
            {page + 1}
          </button>
        ))
      ) : (
        <>
          <input
            class="z-input z-paging-input"
            style={`--z-digits:${String(count).length}`}
            inputmode="numeric"
            value={activePage + 1}
            disabled={disabled}
            aria-label={widget.text('page')}
            onChange={({ currentTarget }) => commit(currentTarget)}
            onKeyDown={onKeyDown}
          />
          <span class="z-paging-text">/ {inWords(count)}</span>
        </>
      )}
      {button('next', CHEVRON_RIGHT, activePage + 1)}
      {button('last', TO_LAST, count - 1)}
      {detailed && (
        <span class="z-paging-info" role="status">
          {widget.text('range', ...range.map(inWords))}
        </span>
      )}
    </>
  );
}

/** The second bar of `pagingPosition="both"`. Whoever draws it watches the widget. */
export function PagingCopy({ widget }: { widget: PagingWidget }): VNode {
  const { class: className, style } = rootAttributes(widget);
  return (
    <div class={className} style={style} role="group" aria-label={widget.text('pages')}>
      {drawControls(widget)}
    </div>
  );
}
