import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { classes, flowOf } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { CHEVRON_LEFT, CHEVRON_RIGHT, glyphButton } from '../base/glyph.client.js';
import type { Calendar } from './calendar.js';
import type { Datebox } from './datebox.js';
import {
  addMonths,
  dayOf,
  FIRST_DAY,
  firstAllowed,
  isoOf,
  LAST_DAY,
  nowOf,
  weekNumber,
} from './days.client.js';
import { nameOf, sheetOf, type Cell, type Level } from './sheet.client.js';
import './calendar.css';

const LEVELS: Level[] = ['day', 'month', 'year'];

interface PickerProps {
  widget: WidgetOf<Calendar> | WidgetOf<Datebox>;
  /** What the user picks. */
  finest?: Level;
  /** The day to show while none is selected, as ISO text. */
  start?: string | null;
  onPick: (day: string) => void;
}

const clamp = (day: number, min: number, max: number): number => Math.min(Math.max(day, min), max);

/** The sheets of a calendar, with the keys of WAI-ARIA's date picker. */
export function Picker({ widget, finest = 'day', start, onPick }: PickerProps): VNode {
  const { dateRules: rules, shownDate, weekOfYear, showTodayLink, todayLinkLabel } = widget.props;
  const today = dayOf(nowOf(rules));
  const selected = shownDate ? dayOf(shownDate) : NaN;
  const home = shownDate
    ? selected
    : clamp(
        start ? dayOf(start) : today,
        rules.min ? dayOf(rules.min) : FIRST_DAY,
        rules.max ? dayOf(rules.max) : LAST_DAY,
      );
  // Where the user has browsed to counts until the value changes.
  const [browsed, setBrowsed] = useState<{ home: number; cursor: number; level: Level } | null>(null);
  if (browsed && browsed.home !== home) setBrowsed(null);
  const { cursor, level } = browsed?.home === home ? browsed : { cursor: home, level: finest };
  const sheet = sheetOf(cursor, level, rules);
  const table = useRef<HTMLTableElement>(null);
  const wantsFocus = useRef(false);

  useLayoutEffect(() => {
    const isIn = table.current!.contains(document.activeElement);
    if (wantsFocus.current || (isIn && document.activeElement!.matches('td')))
      table.current!.querySelector<HTMLElement>('td[tabindex="0"]')!.focus({ preventScroll: true });
    wantsFocus.current = false;
  });

  const go = (day: number, to = level, focus = false): void => {
    wantsFocus.current = focus;
    setBrowsed({ home, cursor: clamp(day, FIRST_DAY, LAST_DAY), level: to });
  };
  const zoom = (by: number): Level | undefined => LEVELS[LEVELS.indexOf(level) + by];
  const holds = ({ from, to }: Cell, day: number): boolean => day >= from && day <= to;

  const choose = (cell: Cell): void => {
    const day = firstAllowed(cell.from, cell.to, rules);
    if (day === null) return;
    if (level !== finest) return go(holds(cell, cursor) ? cursor : day, zoom(-1), true);
    go(day, level, true);
    onPick(isoOf(day));
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey || !(event.target instanceof HTMLTableCellElement))
      return;
    const row = sheet.rows.find((cells) => cells.some((cell) => holds(cell, cursor)))!;
    const column = row.findIndex((cell) => holds(cell, cursor));
    const right = flowOf(table.current!);
    const cells = {
      ArrowLeft: -right,
      ArrowRight: right,
      ArrowUp: -row.length,
      ArrowDown: row.length,
      Home: -column,
      End: row.length - 1 - column,
    }[event.key];
    const sheets = { PageUp: -1, PageDown: 1 }[event.key];
    if (cells !== undefined) go(sheet.move(cursor, cells), level, true);
    else if (sheets)
      go(addMonths(cursor, sheets * (event.shiftKey && level === 'day' ? 12 : sheet.months)), level, true);
    else if (event.key === 'Enter' || event.key === ' ') choose(row[column]!);
    else return;
    event.preventDefault();
  };

  const drawCell = (cell: Cell): VNode => {
    const isSelected = holds(cell, selected);
    const isBarred = firstAllowed(cell.from, cell.to, rules) === null;
    return (
      <td
        class={classes(
          'z-calendar-cell',
          cell.isOutside && 'z-calendar-outside',
          isSelected && 'z-calendar-selected',
          isBarred && 'z-calendar-disabled',
        )}
        tabindex={holds(cell, cursor) ? 0 : -1}
        aria-label={cell.name}
        aria-selected={isSelected}
        aria-disabled={isBarred || undefined}
        aria-current={holds(cell, today) ? 'date' : undefined}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => choose(cell)}
      >
        {cell.text}
      </td>
    );
  };

  const drawWeek = (week: number): VNode => (
    <th scope="row" class="z-calendar-weekofyear">
      {widget.listens('onWeekClick') ? (
        <button type="button" onClick={() => widget.fire('onWeekClick', { week })}>
          {week}
        </button>
      ) : (
        week
      )}
    </th>
  );

  const drawWeekday = ({ from }: Cell): VNode => {
    const short = nameOf(from, 'shortWeekday', rules);
    return (
      <th scope="col" abbr={nameOf(from, 'weekday', rules)}>
        {short.length > 4 ? nameOf(from, 'narrowWeekday', rules) : short}
      </th>
    );
  };

  const hasWeeks = weekOfYear && level === 'day';
  const turn = (by: number) => () => go(addMonths(cursor, by * sheet.months));
  return (
    <>
      <div class="z-calendar-header">
        <button
          type="button"
          class="z-calendar-title"
          aria-live="polite"
          onClick={() => go(cursor, zoom(1) ?? finest)}
        >
          {sheet.title}
        </button>
        {glyphButton(CHEVRON_LEFT, widget.text('previous'), 'z-calendar-left', turn(-1))}
        {glyphButton(CHEVRON_RIGHT, widget.text('next'), 'z-calendar-right', turn(1))}
      </div>
      <table
        ref={table}
        class={classes('z-calendar-body', weekOfYear && 'z-calendar-weeks')}
        role="grid"
        aria-label={sheet.title}
        onKeyDown={onKeyDown}
      >
        <thead>
          {level === 'day' && (
            <tr>
              {hasWeeks && (
                <th scope="col">
                  <span class="z-offscreen">{widget.text('week')}</span>
                </th>
              )}
              {sheet.rows[0]!.map(drawWeekday)}
            </tr>
          )}
        </thead>
        <tbody>
          {sheet.rows.map((row) => (
            <tr>
              {hasWeeks && drawWeek(weekNumber(row[0]!.from, rules))}
              {row.map(drawCell)}
            </tr>
          ))}
        </tbody>
      </table>
      {showTodayLink && (
        <button type="button" class="z-calendar-today" onClick={() => go(today, finest, true)}>
          {todayLinkLabel === widget.type.defaults.todayLinkLabel ? widget.text('today') : todayLinkLabel}
        </button>
      )}
    </>
  );
}
