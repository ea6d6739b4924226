import fs from 'node:fs';
import path from 'node:path';
import { functionReference } from './function-reference';

fs.writeFileSync(path.join(__dirname, '../docs/functions.md'), functionReference());
