import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { toWallClock } from '../../format/time-zone.js';
import { CE_IMPORTANT, CE_REPEAT_IGNORE } from '../../protocol/messages.js';
import { XulElement } from '../base/xul-element.js';
import { enforce } from '../input/constraint.js';
import { InputEvent } from '../input/input-event.js';
import { timeZoneOf } from '../input/regional.js';
import { dateRulesOf, MONTH_ROWS, type DateRules } from './date-rules.js';
import {
  addDateForms,
  DATE_ROWS,
  dateFor,
  isoOf,
  pickedInstant,
  startOfDay,
  type DateInput,
} from './date-values.js';
import { CALENDAR_TEXTS } from './texts.js';

export class Calendar extends define(XulElement, {
  tag: 'calendar',
  description: 'A month to pick a day from. Until it is given a value, that is the start of today.',
  argument: 'value',
  children: [],
  texts: CALENDAR_TEXTS,
  properties: {
    ...DATE_ROWS,
    ...MONTH_ROWS,
    name: prop.optionalText('Its name inside a native form.'),
  },
  events: {
    onChange: clientEvent('The user picked another day.', {
      flags: CE_IMPORTANT | CE_REPEAT_IGNORE,
      data: { shownDate: shape.text },
      type: InputEvent,
    }),
    onWeekClick: clientEvent("The user clicked a week's number, which is the event's data.", {
      flags: CE_REPEAT_IGNORE,
      data: { week: shape.natural },
    }),
  },
}) {
  override get value(): Date {
    const timeZone = timeZoneOf(this);
    return super.value ?? startOfDay(toWallClock(new Date(), timeZone), timeZone);
  }

  override set value(value: DateInput | null) {
    super.value = dateFor(this, value);
  }

  /** @internal Only the user's picks meet the constraint, so this is the value. */
  get rawValue(): unknown {
    return this.value;
  }

  /** @internal */
  set rawValue(value: unknown) {
    this.value = value as DateInput;
  }

  override get shownDate(): string {
    return isoOf(this.value, timeZoneOf(this))!.slice(0, 10);
  }

  override get dateRules(): DateRules {
    return dateRulesOf(this);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const { command, desktop } = request;
    if (command === 'onWeekClick') {
      const { week } = request.data as { week: number };
      if (!this.weekOfYear || week < 1 || week > 53)
        throw new RefusedEventException(`${this.toString()} shows no such week.`);
      return desktop._post(new Event(command, this, week), 0);
    }
    if (command !== 'onChange') return super.service(request, everError);
    const { shownDate } = request.data as { shownDate: string };
    const previous = this.value;
    const date = shownDate.length === 10 && pickedInstant(shownDate, previous, timeZoneOf(this));
    if (!date) throw new RefusedEventException(`${this.toString()} has no such day to pick.`);
    this.assumeClientHas('shownDate', shownDate);
    enforce(this.constraint, this, date);
    this.value = date;
    desktop._post(new InputEvent(command, this, shownDate, previous), 0);
  }

  override onEventRefused(name: string): void {
    if (name === 'onChange') this.resend('shownDate');
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    const picks = gesture === 'select' || gesture === 'type';
    return picks ? [[this, 'onChange', { shownDate: text }]] : super.eventsFor(gesture, text);
  }
}
addDateForms(Calendar);
