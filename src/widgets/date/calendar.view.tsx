import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Calendar } from './calendar.js';
import { Picker } from './picker.client.js';

export default function CalendarView(widget: WidgetOf<Calendar>): VNode {
  const { name, shownDate } = widget.props;
  const pick = (day: string): void => {
    // At once, since a constraint of the application's own may refuse the day.
    if (day !== shownDate)
      widget.fire('onChange', { shownDate: day }, { toServer: true, writes: { shownDate: day } });
  };
  return (
    <div {...rootAttributes(widget)} role="group">
      <Picker widget={widget} onPick={pick} />
      {name && <input type="hidden" name={name} value={shownDate} />}
    </div>
  );
}
