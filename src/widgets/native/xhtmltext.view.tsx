import type { WidgetOf } from '../../client/widget.js';
import type { XhtmlText } from './xhtml.js';

export default function XhtmlTextView({ props }: WidgetOf<XhtmlText>): string {
  return props.visible ? props.value : '';
}
