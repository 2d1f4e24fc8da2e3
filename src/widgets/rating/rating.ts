import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { message } from '../../core/message.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_IMPORTANT, CE_REPEAT_IGNORE } from '../../protocol/messages.js';
import { HtmlBasedComponent } from '../base/html-based.js';

const NAME = message('rating.name', {
  en: 'Rating',
  de: 'Bewertung',
  fr: 'Note',
  es: 'Valoración',
  pt: 'Avaliação',
  it: 'Valutazione',
  zh: '评分',
  ja: '評価',
});

const SHARE = message('rating.share', {
  en: '{0} of {1}',
  de: '{0} von {1}',
  fr: '{0} sur {1}',
  es: '{0} de {1}',
  pt: '{0} de {1}',
  it: '{0} su {1}',
  zh: '{0} / {1}',
  ja: '{1} 段階中 {0}',
});

export class Rating extends define(HtmlBasedComponent, {
  tag: 'rating',
  description: 'A row of stars to rate something with.',
  argument: 'rating',
  children: [],
  texts: { name: NAME, share: SHARE },
  properties: {
    rating: prop.integer('How many stars are given.', { min: 0, writtenBy: 'onChange' }),
    max: prop.integer('How many stars there are.', { default: 5, min: 1, max: 100 }),
    cancelable: prop.flag('Whether the user can take a rating back, by clicking it again.', {
      default: true,
    }),
    iconSclass: prop.text('The CSS classes of the icon to rate with.', { default: 'z-icon-star' }),
    orient: prop.choice(['horizontal', 'vertical'], 'Its direction.'),
    disabled: prop.flag('Whether it ignores the user.'),
    readonly: prop.flag('Whether it only shows the rating.'),
  },
  events: {
    onChange: clientEvent("The user gave another rating, which is the event's data.", {
      flags: CE_IMPORTANT | CE_REPEAT_IGNORE,
      data: { rating: shape.natural },
      blockedBy: ['disabled', 'readonly', 'hidden', 'modal'],
    }),
  },
}) {
  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command !== 'onChange') return super.service(request, everError);
    const { rating } = request.data as { rating: number };
    if (rating > this.max || (rating === 0 && !this.cancelable))
      throw new RefusedEventException(`${this.toString()} cannot be given ${rating}.`);
    this.updateFromClient('rating', rating);
    request.desktop._post(new Event('onChange', this, rating), 0);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    const rates = gesture === 'type' || gesture === 'select';
    return rates ? [[this, 'onChange', { rating: Number(text) }]] : super.eventsFor(gesture, text);
  }
}
