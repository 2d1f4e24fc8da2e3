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
  return flex === 'true' ? 1 : Number(flex) || 0;
}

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

/** The class that lets a block's flexible children share its room. It goes on the element that holds them. */
export function flexClass(widget: Widget): ClassName {
  const shown = widget.children.filter((child) => child.props.visible);
  if (shown.some((child) => shareOf(child.props.vflex))) return 'z-flex-column';
  return (
    shown.length > 1 && shown.some((child) => shareOf(child.props.hflex) && child.is('input')) && 'z-flex-row'
  );
}
