import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Label } from './label.js';
import './label.css';

function shorten(text: string, most: number): string {
  const characters = most > 0 ? [...text] : [];
  return characters.length > most ? `${characters.slice(0, most).join('').trimEnd()}…` : text;
}

export default function LabelView(widget: WidgetOf<Label>): VNode {
  const { value, pre, multiline, maxlength, width, height, hflex } = widget.props;
  const lines = pre ? ' z-label-pre' : multiline ? ' z-label-multiline' : '';
  const sized = (width ?? height ?? hflex) ? ' z-label-sized' : '';
  return <span {...rootAttributes(widget, (lines + sized).trim())}>{shorten(value, maxlength)}</span>;
}
