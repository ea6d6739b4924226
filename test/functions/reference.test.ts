import fs from 'node:fs';
import path from 'node:path';
import { functionReference, REFERENCE_FILES } from '../../scripts/function-reference';
import { LANGS } from '../../src/i18n/language';
import { ROOT } from '../support/built';

test.each(LANGS)('the reference in %s is current; `npm run docs` renews it', (lang) => {
  const committed = fs.readFileSync(path.join(ROOT, REFERENCE_FILES[lang]), 'utf8');
  expect(committed.replace(/\r\n/g, '\n')).toBe(functionReference(lang));
});
