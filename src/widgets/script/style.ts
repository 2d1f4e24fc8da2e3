import { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';

export class Style extends define(Component, {
  tag: 'style',
  description: 'CSS for the whole page, for as long as this component is on it.',
  argument: 'src',
  textAs: 'content',
  children: [],
  properties: {
    content: prop.optionalText('The rules. Setting it clears `src`.', {
      language: 'style',
      samples: ['i { margin: 0 }'],
    }),
    src: prop.url("A style sheet's URL. Setting it clears `content`.", {
      samples: ['/script/stamp.demo.css'],
    }),
    media: prop.optionalText('The media query under which it applies, such as `print`.'),
    dynamic: prop.flag('Whether to load it after the page.', { obsolete: 'Any style can come and go.' }),
  },
}) {
  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'src' && this.src) this.content = null;
    if (name === 'content' && this.content?.trim()) this.src = null;
  }
}
