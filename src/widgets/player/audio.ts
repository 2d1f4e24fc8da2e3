import { define } from '../../core/define.js';
import { Player } from './playing.js';

export { StateChangeEvent } from './playing.js';

export class Audio extends define(Player, {
  tag: 'audio',
  description: 'A sound. Without `controls` it shows nothing.',
}) {
  declare static readonly STOP: 0;
  declare static readonly PLAY: 1;
  declare static readonly PAUSE: 2;
  declare static readonly END: 3;
}
