/** A user of the pane sees no programmer's key, no flag of the command and no English. */
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/built';
import { keysIn } from '../support/keys';
import { describeWith } from '../support/programs';
import { fill, goTo, PAGES, panes, resultOf, WORKED_SECTION } from './actions';

test('the sweep finds keys, flags and English, and passes symbols and units', () => {
  const text = 'bAvg, steel, --columns; Unexpected token. R_{тс}, F11, 10 м, .xlsx в Excel';
  expect(keysIn(text)).toEqual(['bAvg', 'steel', '--columns', 'Unexpected', 'token']);
});

/** Each Russian text of a module, with a figure for every argument. */
function russianIn(value: unknown, isRussian = false): string[] {
  if (typeof value === 'string') return isRussian && /[а-я]/i.test(value) ? [value] : [];
  if (typeof value === 'function') {
    const source = isRussian ? String(value) : '';
    return source.replace(/\$\{[^{}]*\}/g, '1').match(/[а-яё][^`'"${}\n]*/gi) ?? [];
  }
  // The command alone adds a text whose name ends in Flag.
  return Object.entries(value ?? {})
    .filter(([key]) => !key.endsWith('Flag'))
    .flatMap(([key, part]) => russianIn(part, isRussian || key === 'ru'));
}

test('no wording that the pane can show has a flag or a key', async () => {
  const folder = path.join(ROOT, 'src/i18n');
  // The command's own texts, the functions' help with their arguments, and the faults of a JSON file.
  const elsewhere = /command|function|settings.(in-force|file)/;
  const files = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const modules = files.filter((name) => !elsewhere.test(name)).map((name) => import(path.join(folder, name)));
  const texts = (await Promise.all(modules)).flatMap((module) => russianIn(module));
  expect(texts.length).toBeGreaterThan(1000);
  expect(texts.filter((text) => keysIn(text).some((key) => /^--|[a-z][A-Z]/.test(key)))).toEqual([]);
});

describeWith(['chromium'], 'in the pane', () => {
  const open = panes();

  test('no wrong or extreme entry in any field brings up a key', async () => {
    const { page } = await open({ host: 'browser' });
    await fill(page, WORKED_SECTION);
    const messages = new Set<string>();
    for (const id of PAGES) {
      await goTo(page, id === 'section' ? 'section/why' : id);
      const shown: string[] = await page.evaluate(`(async () => {
        const seen = new Set();
        const type = async (field, value) => {
          field.value = value;
          field.dispatchEvent(new Event('input', { bubbles: true }));
          await new Promise((resolve) => setTimeout(resolve));
        };
        // A field is put right once the next is wrong: with all of them sound, the page would calculate for nothing.
        let putRight;
        for (const field of document.querySelectorAll('#page-${id} input[inputmode=decimal]')) {
          const before = field.value;
          for (const value of ['-1', '0.99', '900']) {
            await type(field, value);
            await putRight?.();
            putRight = undefined;
            for (const line of document.querySelectorAll('.error, .notice, .headline, #prices')) seen.add(line.textContent);
          }
          putRight = () => type(field, before);
        }
        await putRight?.();
        return [...seen];
      })()`);
      shown.forEach((message) => messages.add(message));
    }
    expect([...messages].filter((message) => /допустимо|возрастать/.test(message)).length).toBeGreaterThan(20);
    expect([...messages].filter((message) => keysIn(message).length > 0)).toEqual([]);

    await goTo(page, 'section/data');
    await page.selectOption('[name=kind]', 'pe');
    const refusal = await resultOf(page);
    expect([refusal, keysIn(refusal)]).toEqual([expect.stringContaining('опубликована не полностью'), []]);
  });
});
