import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';
import { keepLastSource, mediaProperty } from '../transfer/media-property.js';

export class Image extends define(XulElement, {
  tag: 'image',
  description: 'A picture.',
  argument: 'src',
  children: [],
  molds: ['default', 'alphafix'],
  properties: {
    src: prop.url("The picture's URL.", { media: true }),
    hover: prop.url('The picture while the pointer is over it.', { media: true }),
    content: mediaProperty('content', 'The picture itself, in place of a URL.'),
    hoverContent: mediaProperty('hoverContent', 'The same for `hover`.'),
    alt: prop.optionalText('What it shows, for those who cannot see it. By default the tooltip.'),
    align: prop.optionalText(
      '`left` or `right` floats it; `top`, `middle` or `bottom` places it in its line.',
      { samples: ['right', 'middle'] },
    ),
  },
}) {
  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    keepLastSource(this, name, 'src', 'content');
    keepLastSource(this, name, 'hover', 'hoverContent');
  }
}
