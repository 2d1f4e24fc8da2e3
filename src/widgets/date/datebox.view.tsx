import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { WidgetOf } from '../../client/widget.js';
import { useFloating } from '../base/floating.client.js';
import { drawField, fieldButton } from '../input/field.client.js';
import { TextField } from '../input/text-field.client.js';
import type { Datebox } from './datebox.js';
import { nowOf } from './days.client.js';
import { Picker } from './picker.client.js';
import { lettersOf, preview } from './preview.client.js';
import './datebox.css';

type Box = WidgetOf<Datebox, { defaultDateTime: string | null; displayedTimeZones: string[] | null }>;

const CALENDAR =
  'M3.5 3.5h9a1 1 0 011 1v8a1 1 0 01-1 1h-9a1 1 0 01-1-1v-8a1 1 0 011-1zM2.5 7h11M5.5 2v2.5M10.5 2v2.5';

class Popup {
  isOpen = false;

  constructor(private readonly widget: Box) {
    widget.methods = { ...widget.methods, setOpen: (isOpen: boolean) => this.set(isOpen) };
  }

  set(isOpen: boolean): void {
    this.isOpen = isOpen;
    this.widget.redraw();
  }

  /** Closes it, and gives the focus back to the field. */
  readonly leave = (): void => {
    this.widget.state(TextField).element?.focus();
    this.set(false);
  };
}

function pick(widget: Box, shownDate: string): void {
  const { realFormat, dateRules } = widget.props;
  const field = widget.state(TextField);
  field.enter(preview(shownDate, realFormat, dateRules.locale) ?? field.element!.value);
  field.commit({ shownDate });
}

function drawZones(widget: Box, zones: string[]): VNode {
  const choose = ({ currentTarget }: Event): void => {
    const data = { timeZone: (currentTarget as HTMLSelectElement).value };
    widget.fire('onTimeZoneChange', data, { toServer: true, writes: data });
    if (widget.props.closePopupOnTimezoneChange) widget.state(Popup).leave();
  };
  return (
    <select
      class="z-input z-datebox-timezone"
      aria-label={widget.text('zone')}
      disabled={widget.props.timeZonesReadonly}
      value={widget.props.timeZone!}
      onChange={choose}
    >
      {zones.map((zone) => (
        <option>{zone}</option>
      ))}
    </select>
  );
}

function drawPicker(widget: Box): VNode {
  const { realFormat, dateRules, shownDate, defaultDateTime, selectLevel, displayedTimeZones } = widget.props;
  const { leave } = widget.state(Popup);
  const letters = lettersOf(realFormat);
  const hasTime = /[HhKk]/.test(letters);
  const hasSeconds = letters.includes('s');
  const [day, clock = ''] = (shownDate ?? defaultDateTime ?? nowOf(dateRules)).split('T');
  const time = clock.slice(0, hasSeconds ? 8 : 5);

  const pickDay = (picked: string): void => {
    pick(widget, hasTime ? `${picked}T${time}` : picked);
    if (!hasTime) leave();
  };
  const pickTime = ({ currentTarget }: Event): void => {
    const { value } = currentTarget as HTMLInputElement;
    if (value) pick(widget, `${day}T${value}`);
  };
  const leaveByEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    leave();
  };
  return (
    <>
      <Picker widget={widget} finest={selectLevel} start={defaultDateTime} onPick={pickDay} />
      {displayedTimeZones && drawZones(widget, displayedTimeZones)}
      {hasTime && (
        <div class="z-datebox-time">
          <input
            class="z-input"
            type="time"
            aria-label={widget.text('time')}
            step={hasSeconds ? 1 : 60}
            value={time}
            onInput={pickTime}
            onKeyDown={leaveByEnter}
          />
          <button type="button" class="z-button" onClick={leave}>
            {widget.text('done')}
          </button>
        </div>
      )}
    </>
  );
}

export default function DateboxView(widget: Box): VNode {
  const { zclass, buttonVisible, disabled, readonly, visible, position, cols, fittingCols } = widget.props;
  const popup = widget.state(Popup);
  const canPick = !disabled && visible && (buttonVisible || !readonly);
  const isOpen = (popup.isOpen &&= canPick);
  const popupId = `${widget.uuid}-pp`;
  const element = useFloating(isOpen, () => widget.element, {
    position,
    onDismiss: (reason) => (reason === 'escape' ? popup.leave() : popup.set(false)),
  });
  useLayoutEffect(() => {
    if (isOpen)
      element.current?.querySelector<HTMLElement>('td[tabindex="0"]')?.focus({ preventScroll: true });
  }, [isOpen]);

  const toggle = (): void => (isOpen ? popup.leave() : popup.set(true));
  const openByKey = (event: KeyboardEvent): void => {
    if (!canPick || !(event.key === 'ArrowDown' || (event.key === 'ArrowUp' && event.altKey))) return;
    event.preventDefault();
    popup.set(true);
  };
  const closeBehindFocus = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget && !element.current?.contains(relatedTarget as Node)) popup.set(false);
  };

  return drawField(widget, {
    rootClass: isOpen && `${zclass}-open`,
    inputAttributes: {
      size: cols === widget.type.defaults.cols ? Math.max(cols, fittingCols) : cols || undefined,
      role: 'combobox',
      'aria-haspopup': 'dialog',
      'aria-expanded': isOpen,
      'aria-controls': isOpen ? popupId : undefined,
      onKeyDown: openByKey,
      onClick: readonly ? toggle : undefined,
    },
    buttons: buttonVisible && fieldButton(widget, CALENDAR, widget.text('choose'), { onClick: toggle }),
    after: isOpen && (
      <div
        ref={element}
        id={popupId}
        class="z-datebox-popup z-calendar z-floating z-surface"
        popover="manual"
        role="dialog"
        tabindex={-1}
        aria-label={widget.text('choose')}
        onFocusOut={closeBehindFocus}
        // A click in the calendar is none on the field, or on the row that the field is in.
        onClick={(event) => event.stopPropagation()}
      >
        {drawPicker(widget)}
      </div>
    ),
  });
}
