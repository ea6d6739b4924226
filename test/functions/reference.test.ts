import fs from 'node:fs';
import path from 'node:path';
import { functionReference } from '../../scripts/function-reference';
import { ROOT } from '../support/built';

test('docs/functions.md is current; `npm run docs` renews it', () => {
  const committed = fs.readFileSync(path.join(ROOT, 'docs/functions.md'), 'utf8');
  expect(committed.replace(/\r\n/g, '\n')).toBe(functionReference());
});
