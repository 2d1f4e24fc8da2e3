import { Component } from '../../core/component.js';
import { define } from '../../core/define.js';

export class NoDOM extends define(Component, {
  tag: 'nodom',
  description: 'Groups components, as for a view model, without an element of its own.',
}) {}
