import type { HtmlBasedComponent } from '../widgets/base/html-based.js';
import type { PropsOf, Widget } from './widget.js';

type ClassName = string | false | null | undefined;

export const classes = (...names: ClassName[]): string => names.filter(Boolean).join(' ');

/** Inline CSS from the entries that have a value. */
export function css(declarations: Record<string, string | number | false | null | undefined>): string {
  let text = '';
  for (const [name, value] of Object.entries(declarations))
    if (value || value === 0) text += `${name}:${value};`;
  return text;
}

/** A flex property as a share of the spare room: 0 for none and for `min`. */
export function shareOf(flex: unknown): number {
  return flex === 'true' || flex === 'max' ? 1 : Number(flex) || 0;
}

/** 1 where text runs to the right, and -1 where it runs to the left. */
export const flowOf = (element: Element): number => (getComputedStyle(element).direction === 'rtl' ? -1 : 1);

export interface RootAttributes {
  id: string;
  ref: (element: HTMLElement | null) => void;
  class: string;
  style: string | undefined;
  title: string | undefined;
  tabindex: number | undefined;
}

/** The attributes of a widget's root element, with the view's own classes and CSS. The author's `style` wins. */
export function rootAttributes(widget: Widget, className?: ClassName, style = ''): RootAttributes {
  const props = widget.props as unknown as PropsOf<HtmlBasedComponent>;
  const [hflex, vflex] = [shareOf(props.hflex), shareOf(props.vflex)];
  const box = css({
    width: !hflex && props.width,
    height: !vflex && props.height,
    left: props.left,
    top: props.top,
    'z-index': props.zIndex >= 0 && props.zIndex,
    '--z-hflex': hflex > 0 && hflex,
    '--z-vflex': vflex > 0 && vflex,
  });
  return {
    id: widget.uuid,
    ref: widget.attach,
    class: classes(
      props.zclass,
      className,
      hflex > 0 && 'z-hflex',
      vflex > 0 && 'z-vflex',
      props.hflex === 'min' && 'z-hflex-min',
      props.vflex === 'min' && 'z-vflex-min',
      !props.visible && 'z-hidden',
      props.sclass,
    ),
    style: style + box + (props.style ?? '') || undefined,
    title: props.tooltiptext ?? undefined,
    tabindex: props.tabindex ?? undefined,
  };
}

/** The widgets that run in a line of text. Any other is a block. */
const INLINE =
  /^(input|label|labelled|image|span|space|html|selectbox|chosenbox|colorbox|rating|slider|inputgroup|radiogroup|macro)$/;
/** The widgets that take no room among their siblings. */
const ROOMLESS = /^(caption|style|script|timer|popup|menupopup|drawer)$/;

const isOneOf = (views: RegExp, widget: Widget): boolean =>
  widget.type.views.some((view) => views.test(view));

export const takesRoom = (widget: Widget): boolean =>
  widget.props.visible === true &&
  !widget.props.floatLayer &&
  !widget.props.floatable &&
  !isOneOf(ROOMLESS, widget);

export const fillsHeight = ({ props }: Widget): boolean =>
  shareOf(props.vflex) > 0 || (props.height as string | null | undefined)?.endsWith('%') === true;

/** Whether, at the top of a row, it lines up with its neighbours by its text. Blocks and pictures do by their edge. */
export const sitsOnBaseline = (widget: Widget): boolean =>
  isOneOf(INLINE, widget) && !widget.is('image') && !widget.is('macro') && !fillsHeight(widget);

/** The children as a layout sees them: one without an element of its own gives its place to its children. */
export function laidOutChildren(widget: Widget, parent = widget): Widget[] {
  return parent.children.flatMap((child) => {
    if (!child.is('nodom') && child.props.mold !== 'nodom') return child;
    return widget.watch(child).props.visible ? laidOutChildren(widget, child) : [];
  });
}

/**
 * The class that lets a block's flexible children share its room. It goes on the element that holds them.
 * As in ZK, the children form a row if all of them are inline, and else they stay one below the other.
 */
export function flexClass(widget: Widget, children = laidOutChildren(widget)): ClassName {
  const flexible = children.filter(
    (child) => (shareOf(child.props.hflex) || shareOf(child.props.vflex)) && takesRoom(child),
  );
  if (flexible.length === 0) return false;
  const shown = children.filter(takesRoom);
  if (shown.length > 1 && shown.every((child) => isOneOf(INLINE, child))) return 'z-flex-row';
  return flexible.some((child) => shareOf(child.props.vflex)) && 'z-flex-column';
}
