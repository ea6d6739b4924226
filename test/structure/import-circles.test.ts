/** No module in a circle of imports can be read without the others, and what it sees of them depends on load order. */
import fs from 'node:fs';
import path from 'node:path';

const SOURCE = path.resolve(__dirname, '../../src');
/** Imports and re-exports, of types too. A dynamic `import()` runs later, and is no part of a circle. */
const IMPORT = /^(?:import|export)\s(?:[^;'"]*\sfrom\s)?'(\.[^']*)';/gm;

/** Each circle once, as the chain of modules from one back to itself. */
function circlesIn(modules: Map<string, string>): string[] {
  const importsOf = (file: string) =>
    [...modules.get(file)!.matchAll(IMPORT)].flatMap(([, target]) => {
      const base = path.posix.join(path.posix.dirname(file), target);
      return ['.ts', '.tsx', '/index.ts', '/index.tsx'].map((end) => base + end).filter((name) => modules.has(name));
    });
  const visited = new Set<string>();
  const visit = (file: string, chain: string[]): string[] => {
    if (chain.includes(file)) return [[...chain.slice(chain.indexOf(file)), file].join(' → ')];
    if (visited.has(file)) return [];
    visited.add(file);
    return importsOf(file).flatMap((next) => visit(next, [...chain, file]));
  };
  return [...modules.keys()].flatMap((file) => visit(file, []));
}

test('a circle is seen through an index, a re-export and several lines, and through types', () => {
  const modules = {
    'a.ts': "import {\n  b,\n  type B,\n} from './b';",
    'b/index.ts': "export { c } from './c';",
    'b/c.tsx': "import { a } from '../a';\nimport type { B } from '.';",
  };
  expect(circlesIn(new Map(Object.entries(modules)))).toEqual([
    'a.ts → b/index.ts → b/c.tsx → a.ts',
    'b/index.ts → b/c.tsx → b/index.ts',
  ]);
});

test('no modules of src/ import one another in a circle', () => {
  const files = fs.readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((file) => /\.tsx?$/.test(file));
  expect(files.length).toBeGreaterThan(300);
  const read = (file: string) =>
    [file.replaceAll(path.sep, '/'), fs.readFileSync(path.join(SOURCE, file), 'utf8')] as const;
  expect(circlesIn(new Map(files.map(read)))).toEqual([]);
});
