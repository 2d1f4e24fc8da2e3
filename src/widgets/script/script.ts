import { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';

export class Script extends define(Component, {
  tag: 'script',
  description: 'JavaScript that runs in the browser, once, in the order of the page.',
  textAs: 'content',
  children: [],
  properties: {
    content: prop.optionalText('The code. With `src`, it runs after that file.', {
      language: 'script',
      samples: ['void 0'],
    }),
    src: prop.url("A script file's URL.", { samples: ['/script/count.demo.js'] }),
    defer: prop.flag('Whether it runs after the scripts that do not defer. `this` is then its widget.'),
    type: prop.optionalText('`module`, or the type of data that is not to run.', {
      samples: ['application/json'],
    }),
    charset: prop.optionalText("The file's encoding, where that is not UTF-8."),
    packages: prop.optionalText("ZK's client packages to load first.", {
      obsolete: 'Widgets load by themselves.',
    }),
  },
}) {}
