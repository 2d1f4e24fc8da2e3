import type { OpenOptions } from '../../src/testing/index.js';
import { openPage, type Files } from './pages.js';

const IMPORTS = `import { AbstractValidator, AfterCompose, BindUtils, Command, Converter, DefaultCommand, Destroy, Event,
  EventQueues, GlobalCommand, Init, ListModelList, Messagebox, NotifyChange } from 'zelkova';`;

/** A page whose markup stands inside a view model `vm`, and the class with these members. */
export function boundFiles(members: string, markup: string, attributes = ''): Files {
  return {
    'index.zul': `<div id="view" viewModel="@id('vm') @init('./Model.ts')" ${attributes}>${markup}</div>`,
    'Model.ts': `${IMPORTS}\nexport default class Model { ${members} }`,
  };
}

export async function openBound(
  members: string,
  markup: string,
  { files = {}, attributes = '', ...options }: OpenOptions & { files?: Files; attributes?: string } = {},
) {
  const page = await openPage({ ...boundFiles(members, markup, attributes), ...files }, options);
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- its class is a text
  const vm: any = page.find('#view').getAttribute('vm');
  return {
    page,
    vm,
    /** The values of the labels, in document order. */
    labels: () =>
      page
        .findAll('label')
        .map((label) => label.value)
        .join(' '),
    /** Changes the view model in a turn of its desktop. */
    change: (work: () => unknown) => page.run(work),
    /** How many bindings and regions are checked after an event. */
    async watched() {
      await page.run(() => {});
      return page.desktop._watchers!.size;
    },
  };
}
