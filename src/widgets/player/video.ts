import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { Player } from './playing.js';

export class Video extends define(Player, {
  tag: 'video',
  description: 'A film.',
  properties: {
    poster: prop.url('The picture shown before it plays.', { media: true }),
    playsinline: prop.flag('Whether a phone plays it in the page, and not on the whole screen.'),
    crossorigin: prop.optionalText('`anonymous` or `use-credentials`, for files from another origin.', {
      samples: ['anonymous'],
    }),
    volume: prop.number('From 0 to 1.', { default: 1, min: 0, max: 1, samples: [0.5] }),
    playbackRate: prop.number('Its speed; 1 is normal.', { default: 1, min: 0.0625, max: 16 }),
  },
}) {
  declare static readonly STOP: 0;
  declare static readonly PLAY: 1;
  declare static readonly PAUSE: 2;
  declare static readonly END: 3;
}
