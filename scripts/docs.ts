import fs from 'node:fs';
import path from 'node:path';
import { LANGS } from '../src/i18n/language';
import { functionReference, REFERENCE_FILES } from './function-reference';

for (const lang of LANGS) fs.writeFileSync(path.join(__dirname, '..', REFERENCE_FILES[lang]), functionReference(lang));
