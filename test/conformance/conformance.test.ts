import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as api from '../../src/api.js';
import { ownTagOf } from '../../src/core/define.js';
import { openPage } from '../support/pages.js';
import { cases, markupOf, printTree, type Case } from './cases.js';

const SHOP = readFileSync(join(import.meta.dirname, 'demo/Shop.ts'), 'utf8');
const tags = new Set(Object.values(api).map(ownTagOf));
const NOT_WIDGETS = /^(zk|zscript|attribute|custom-attributes|variables|template|buton)$/;

/** What a case needs and the framework lacks. A case that expects an error would otherwise pass for the wrong one. */
function missingFor(one: Case) {
  const pages = Object.entries(one.files).filter(
    ([name, text]) => name.endsWith('.zul') && !/xmlns="(native|xhtml)/.test(text),
  );
  const markup = pages
    .map(([, text]) => text)
    .join('')
    .replaceAll(/<!\[CDATA\[[^]*?\]\]>|<(html|label)>[^]*?<\/\1>/g, '');
  const declared = [...markupOf(one).matchAll(/<\?component name="(\w+)"/g)].map(([, name]) => name);
  const used = [...markup.matchAll(/<([a-z][\w-]*)[\s/>]/g)].map(([, tag]) => tag);
  const lacking = used.find((tag) => !tags.has(tag) && !NOT_WIDGETS.test(tag) && !declared.includes(tag));
  if (lacking) return `<${lacking}>`;
  return markup.includes(' constraint=') && !api.Textbox.table.property('constraint') ? 'constraints' : null;
}

async function outcomeOf(one: Case) {
  let stage = 'load';
  try {
    const page = await openPage(
      { ...one.files, 'demo/Shop.ts': SHOP },
      { query: one.query, locale: 'en-US' },
    );
    for (const [index, { verb, selector, text }] of one.steps.entries()) {
      stage = page.find(selector) ? `step ${index + 1}` : 'finding a target';
      await (verb === 'type' ? page.type(selector, text) : page[verb as 'click'](selector));
    }
    return { outcome: printTree(one, page.tree()) };
  } catch (error) {
    return { outcome: `error at ${stage}`, why: String(error) };
  }
}

describe.each([...new Set(cases.map(({ file }) => file))])('%s agrees with ZK', (file) => {
  for (const one of cases.filter((other) => other.file === file)) {
    const missing = missingFor(one);
    if (missing) test.todo(`${one.name} (waits for ${missing})`);
    else {
      test(one.name, async () => {
        const { outcome, why } = await outcomeOf(one);
        expect(outcome, why).toBe(one.expected);
      });
    }
  }
});
