import { toLanguageTag } from '../format/index.js';

/** A locale as expressions see it. It prints as Java's does: `de_CH`. */
export class Locale {
  readonly language: string;
  /** Empty if there is none. */
  readonly country: string;
  private readonly tag: string;

  constructor(locale: string) {
    this.tag = toLanguageTag(locale);
    const { language, region = '' } = new Intl.Locale(this.tag);
    this.language = language;
    this.country = region;
  }

  get displayName(): string | undefined {
    return new Intl.DisplayNames(this.tag, { type: 'language' }).of(this.tag);
  }

  toLanguageTag(): string {
    return this.tag;
  }

  equals(other: unknown): boolean {
    return other instanceof Locale && other.tag === this.tag;
  }

  toString(): string {
    return this.country ? `${this.language}_${this.country}` : this.language;
  }
}
