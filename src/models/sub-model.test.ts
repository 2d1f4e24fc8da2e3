import { expect, test } from 'vitest';
import { ListModelList } from './list-model-list.js';
import { ListModels, search, SimpleListModel } from './sub-model.js';

test('a search gives the first 15 elements that start with the text, in any case', () => {
  const names = Array.from({ length: 40 }, (_, index) => `Name ${index}`);
  for (const model of [new SimpleListModel(names), ListModels.toListSubModel(names)]) {
    expect(search(model, 'name')).toEqual(names.slice(0, 15));
    expect(search(model, 'Name 39')).toEqual(['Name 39']);
    expect(search(model, '')).toEqual([]);
  }
});

test('a comparator and a limit choose the matches from the model as it is now', () => {
  const source = new ListModelList(['Ash', 'Beech']);
  const model = ListModels.toListSubModel(source, (text, name) => (name.includes(text) ? 0 : 1), 2);
  source.push('Birch', 'Larch');
  expect(search(model, 'ch')).toEqual(['Beech', 'Birch']);
});
