import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

export class Track extends define(XulElement, {
  tag: 'track',
  description: 'Subtitles or other timed text for a sound or a film.',
  argument: 'src',
  children: [],
  parents: ['audio', 'video'],
  properties: {
    src: prop.url('The URL of a WebVTT file.', { samples: ['/player/tour.vtt'] }),
    kind: prop.optionalText('`subtitles`, `captions`, `descriptions`, `chapters` or `metadata`.', {
      samples: ['chapters'],
    }),
    label: prop.optionalText("Its name in the browser's list of tracks."),
    srclang: prop.optionalText('Its language, such as `en`.'),
    default: prop.flag('Whether it shows unless the user chooses another.'),
  },
}) {}
