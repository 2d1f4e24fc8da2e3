import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { classes, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { useFloating } from '../base/floating.client.js';
import { CROSS, glyph } from '../base/glyph.client.js';
import { isOpen, keepFocus } from '../choice/dropdown.client.js';
import { reveal } from '../choice/list-navigation.client.js';
import type { Choice } from '../choice/text-choices.js';
import { Chooser, NEW } from './chooser.client.js';
import type { Chosenbox } from './chosenbox.js';
import '../input/input.css';
import '../input/field.css';
import './chosenbox.css';

function drawTag(widget: WidgetOf<Chosenbox>, [id, text]: Choice): VNode {
  const { disabled } = widget.props;
  const chooser = widget.state(Chooser);
  const remove = (event: Event): void => {
    event.stopPropagation();
    chooser.remove(id);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Delete' || event.key === 'Backspace') remove(event);
    else chooser.movesAmongTags(event);
  };
  return (
    <span key={id} class="z-chosenbox-item" onClick={() => disabled || widget.fire('onItemClick', { id })}>
      <span id={`${widget.uuid}-tag${id}`} class="z-chosenbox-item-content">
        {text}
      </span>
      {!disabled && (
        <button
          type="button"
          class="z-chosenbox-delete"
          tabindex={-1}
          aria-label={widget.text('remove', text)}
          onClick={remove}
          onKeyDown={onKeyDown}
        >
          {glyph(CROSS)}
        </button>
      )}
    </span>
  );
}

export default function ChosenboxView(widget: WidgetOf<Chosenbox>): VNode {
  const { disabled, name, inplace, emptyMessage, noResultsText, zclass } = widget.props;
  const chooser = widget.state(Chooser);
  const { chosen, text, input } = chooser;
  const options = isOpen(widget) ? chooser.options : [];
  const active = chooser.activeAmong(options);
  const hasOptions = options.length > 0;
  const shows = hasOptions || (isOpen(widget) && text.trim() !== '' && !chooser.pending);
  const popup = useFloating(shows, () => widget.element, { matchWidth: true, onDismiss: chooser.dismiss });
  useLayoutEffect(
    () => reveal(popup.current?.querySelector('[aria-selected=true]'), popup.current),
    [active?.[0]],
  );

  const { tabindex, ...root } = rootAttributes(
    widget,
    classes(
      zclass === widget.type.defaults.zclass && 'z-input',
      inplace && 'z-chosenbox-inplace',
      disabled && 'z-field-disabled z-chosenbox-disabled',
    ),
  );
  const onClick = ({ target }: MouseEvent): void => {
    if (target !== widget.element && target !== input.current) return;
    input.current!.focus();
    chooser.setOpen(true);
  };
  const onScroll = (): void => {
    const { scrollTop, scrollHeight, clientHeight } = popup.current!;
    if (scrollHeight - scrollTop < 3 * clientHeight && chooser.drawnCount < options.length)
      chooser.drawMore();
  };
  return (
    <div
      {...root}
      onClick={onClick}
      onMouseDown={(event) => event.target === input.current || keepFocus(event)}
      onFocusOut={({ relatedTarget }) =>
        widget.element?.contains(relatedTarget as Node | null) || chooser.dismiss()
      }
    >
      {chosen.map((choice) => drawTag(widget, choice))}
      <input
        ref={input}
        class="z-field-input z-chosenbox-input"
        type="text"
        role="combobox"
        autocomplete="off"
        value={text}
        disabled={disabled}
        tabindex={tabindex}
        title={root.title}
        placeholder={chosen.length > 0 ? undefined : (emptyMessage ?? undefined)}
        aria-label={emptyMessage ?? root.title}
        aria-autocomplete="list"
        aria-expanded={hasOptions}
        aria-controls={`${root.id}-pp`}
        aria-activedescendant={active && `${root.id}-option${active[0]}`}
        aria-describedby={chosen.map(([id]) => `${root.id}-tag${id}`).join(' ') || undefined}
        onInput={chooser.onInput}
        onKeyDown={chooser.onKeyDown}
      />
      {name &&
        chosen.map(([id, label]) => (
          <input key={`value${id}`} type="hidden" name={name} value={label} disabled={disabled} />
        ))}
      <div
        ref={popup}
        id={`${root.id}-pp`}
        class="z-chosenbox-popup z-options z-floating z-surface"
        popover="manual"
        role={hasOptions ? 'listbox' : 'status'}
        aria-label={hasOptions ? widget.text('choices') : undefined}
        tabindex={-1}
        onScroll={onScroll}
      >
        {options.slice(0, chooser.drawnCount).map((option) => (
          <div
            key={option[0]}
            id={`${root.id}-option${option[0]}`}
            class={classes('z-chosenbox-option z-option', option[0] === NEW && 'z-chosenbox-create')}
            role="option"
            aria-selected={option === active}
            onClick={() => chooser.add(option)}
          >
            {option[1]}
          </div>
        ))}
        {shows && !hasOptions && (
          <div class="z-options-message">
            {noResultsText?.replaceAll('{0}', () => text) ?? widget.text('noResults')}
          </div>
        )}
      </div>
    </div>
  );
}
