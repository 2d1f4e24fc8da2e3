import { WireVariable } from 'zelkova';
import type { NoteStore } from '../notes.js';

export default class Notes {
  @WireVariable() user!: { id: string; name: string };
  text = '';

  constructor(private readonly services: { notes: NoteStore }) {}

  get notes(): string[] {
    return this.services.notes.of(this.user.id);
  }

  add(): void {
    if (this.text.trim()) this.services.notes.add(this.user.id, this.text);
    this.text = '';
  }
}
