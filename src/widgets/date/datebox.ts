import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { asIs, prop, toText } from '../../core/property.js';
import { AuRequest, type Gesture, type GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { resolveZone } from '../../format/time-zone.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT } from '../../protocol/messages.js';
import { CHANGE, type Typed } from '../input/input-table.js';
import { checkPattern, TIME_ZONE, timeZoneOf } from '../input/regional.js';
import { DateTimeFormatInputElement, type Strictness } from './date-input.js';
import { MONTH_ROWS } from './date-rules.js';
import { isoOf, pickedInstant, toDate, type DateInput } from './date-values.js';
import { DATEBOX_TEXTS } from './texts.js';

export { DateTimeFormatInputElement };

/** `shownDate` is what the user picked in the calendar, where they did not type. */
type Entered = Typed & { shownDate: string | null; date?: Date };

function toZones(given: string | Iterable<unknown>): readonly string[] | null {
  const zones = (typeof given === 'string' ? given.split(',') : [...given])
    .map((one) => toText(one).trim())
    .filter(Boolean);
  checkPattern(() => zones.map((zone) => resolveZone(zone)));
  return zones.length > 0 ? zones : null;
}

export class Datebox extends define(DateTimeFormatInputElement, {
  tag: 'datebox',
  description: 'A field for a date, and for a time if its format has one, with a calendar to pick from.',
  texts: DATEBOX_TEXTS,
  defaults: { cols: 11 },
  properties: {
    ...MONTH_ROWS,
    readonly: prop.flag(
      'Whether the user can only pick, and not type. Without its button, they can do neither.',
    ),
    lenient: prop.flag(
      'Whether it takes any separator, a month by name or number, ISO text, and 30 February as a day in March.',
      {
        default: true,
        wire: false,
      },
    ),
    strictDate: prop.flag('Whether it refuses a day that does not exist, even while it is lenient.', {
      wire: false,
    }),
    selectLevel: prop.choice(['day', 'month', 'year'], 'What the user picks.'),
    defaultDateTime: prop.object<DateInput>(
      'CalendarDateTime | null',
      'Where the calendar opens while the field is empty.',
      {
        coerce: (given) => toDate(given, 'UTC') && given,
        wire: (given, box) => isoOf(toDate(given, timeZoneOf(box)), timeZoneOf(box)),
      },
    ),
    position: prop.text('Where the calendar opens, in the words of a popup.', {
      default: 'after_start',
      samples: ['end_before'],
    }),
    open: prop.behindMethod(prop.flag('Writing it opens or closes the calendar.', { wire: false })),
    timeZone: { ...TIME_ZONE, wire: asIs, writtenBy: 'onTimeZoneChange' },
    displayedTimeZones: prop.object<readonly string[], string | Iterable<unknown>>(
      'string[] | string',
      'The time zones that the calendar offers, separated by commas.',
      { coerce: toZones, wire: asIs, samples: ['GMT+8,UTC'] },
    ),
    timeZonesReadonly: prop.flag('Whether the time zone shows but cannot be changed.'),
    closePopupOnTimezoneChange: prop.flag('Whether choosing a time zone closes the calendar.', {
      default: true,
    }),
  },
  events: {
    onChange: clientEvent('The user typed or picked another value.', {
      ...CHANGE,
      data: { ...CHANGE.data, shownDate: shape.optional(shape.text) },
      blockedBy: ['disabled', 'hidden'],
    }),
    onTimeZoneChange: clientEvent('The user chose another time zone.', {
      flags: CE_IMPORTANT | CE_DUPLICATE_IGNORE,
      data: { timeZone: shape.text },
    }),
  },
}) {
  override get shownDate(): string | null {
    return isoOf(this.rawValue as Date | null, timeZoneOf(this));
  }

  open(): void {
    this.setOpen(true);
  }

  close(): void {
    this.setOpen(false);
  }

  protected override get strictness(): Strictness {
    return !this.lenient ? 'exact' : this.strictDate ? 'existing' : 'lenient';
  }

  protected override patternsFor(text: string): string[] {
    const isIso = this.lenient && /^\s*\d{4}-\d\d-\d\d/.test(text) && !this.realFormat.startsWith('y');
    return isIso ? ['yyyy-MM-dd', "yyyy-MM-dd'T'HH:mm:ss"] : [this.realFormat];
  }

  override onPropertySet(name: string): void {
    super.onPropertySet(name);
    if (name === 'open') this.callClient('setOpen', this.isOpen());
    const zones = this.displayedTimeZones;
    if (
      (name === 'timeZone' || name === 'displayedTimeZones') &&
      zones &&
      !zones.includes(this.timeZone ?? '')
    )
      this.timeZone = zones[0]!;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const { command, desktop } = request;
    const canPick = !this.readonly || this.buttonVisible;
    if (command === 'onTimeZoneChange') {
      const { timeZone } = request.data as { timeZone: string };
      if (!canPick || this.timeZonesReadonly || !this.displayedTimeZones?.includes(timeZone))
        throw new RefusedEventException(`${this.toString()} does not offer that time zone.`);
    }
    if (command !== 'onChange') return super.service(request, everError);
    const data = request.data as Entered;
    if (data.shownDate === null ? this.readonly : !canPick)
      throw new RefusedEventException(`${this.toString()} is read-only, so it takes no onChange.`);
    if (data.shownDate === null) return super.service(request, everError);
    const date = pickedInstant(data.shownDate, this.rawValue as Date | null, timeZoneOf(this));
    if (!date) throw new RefusedEventException(`${this.toString()} has no such day to pick.`);
    // The browser's text is only its guess at how the day is written.
    const done = super.service(
      new AuRequest(desktop, this, command, { ...data, value: this.print(date), date }),
      everError,
    );
    this.assumeClientHas('shownText', data.value);
    this.assumeClientHas('shownDate', data.shownDate);
    return done;
  }

  protected override takeInput(data: Entered): void {
    if (data.date) this.value = data.date;
    else super.takeInput(data);
  }

  override onEventRefused(name: string): void {
    super.onEventRefused(name);
    if (name === 'onChange') this.resend('shownDate');
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    return gesture === 'select'
      ? [[this, 'onChange', { value: text, shownDate: text }]]
      : super.eventsFor(gesture, text);
  }
}
