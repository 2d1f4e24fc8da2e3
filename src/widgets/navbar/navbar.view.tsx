import type { VNode } from 'preact';
import { drawChildren, flushDrawing } from '../../client/draw.js';
import { classes, rootAttributes } from '../../client/element.js';
import { Widget, type WidgetOf } from '../../client/widget.js';
import type { Navbar } from './navbar.js';
import './navbar.css';

const STOPS = '.z-nav-content:enabled, .z-navitem-content:not([aria-disabled])';

/** The links and buttons that show in a bar or in a floating group, in order. */
function stopsIn(scope: Element): HTMLElement[] {
  return [...scope.querySelectorAll<HTMLElement>(STOPS)].filter(
    (stop) => stop.checkVisibility() && stop.closest('.z-floating, nav') === scope,
  );
}

/** Tab reaches every entry, as in any list of links. The arrows are a shortcut. */
function onKey(bar: Widget, event: KeyboardEvent): void {
  const focused = event.target as HTMLElement;
  if (!focused.matches(STOPS) || event.ctrlKey || event.altKey || event.metaKey) return;
  const scope = focused.closest('.z-floating, nav')!;
  const sideways = focused.matches(':dir(rtl)') ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  const upright = ['ArrowUp', 'ArrowDown'];
  const isRow = scope === bar.element && bar.props.orient === 'horizontal';
  const [back, forward, out, into] = isRow ? [...sideways, ...upright] : [...upright, ...sideways];
  const stops = stopsIn(scope);
  const at = stops.indexOf(focused);
  const { key } = event;

  if (key === forward) stops[(at + 1) % stops.length]!.focus();
  else if (key === back) stops.at(at - 1)!.focus();
  else if (key === 'Home' || key === 'End') stops.at(key === 'Home' ? 0 : -1)!.focus();
  else if (key === into && focused.ariaExpanded) {
    if (focused.ariaExpanded === 'false') focused.click();
    flushDrawing();
    [...focused.nextElementSibling!.querySelectorAll<HTMLElement>(STOPS)]
      .find((one) => one.checkVisibility())
      ?.focus();
  } else if (key === out && focused.ariaExpanded === 'true') focused.click();
  else if (key === out) Widget.of(focused)!.parent!.closest('nav')?.element?.querySelector('button')!.focus();
  else return;
  event.preventDefault();
}

export default function NavbarView(widget: WidgetOf<Navbar>): VNode {
  const { orient, collapsed, tooltiptext } = widget.props;
  return (
    <nav
      {...rootAttributes(widget, classes(`z-navbar-${orient}`, collapsed && 'z-navbar-collapsed'))}
      aria-label={tooltiptext ?? undefined}
      onKeyDown={(event) => onKey(widget, event)}
    >
      {drawChildren(widget)}
    </nav>
  );
}
