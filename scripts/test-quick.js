// `npm run test:quick`: the suites that need no build and no outside program. Arguments go to jest.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT, install, runTool } = require('./setup');

const TESTS = path.join(ROOT, 'test');
/** What a suite, or a helper that it imports, calls to build the product or to start a program. */
const SLOW = /import \{[^}]*\b(builtDist|builtGasrisk|cliPath|describeWith|findProgram)\b|from 'node:child_process'/;

/** `built.ts` only defines the build, and also gives quick suites the project's root. */
function isSlow(file, seen = new Set([path.join(TESTS, 'support', 'built.ts')])) {
  if (seen.has(file) || !file.startsWith(TESTS)) return false;
  seen.add(file);
  const source = fs.readFileSync(file, 'utf8');
  const imported = [...source.matchAll(/from '(\.[^']*)'/g)].flatMap(([, name]) =>
    [`${name}.ts`, `${name}/index.ts`].map((each) => path.resolve(path.dirname(file), each)).filter(fs.existsSync),
  );
  return SLOW.test(source) || imported.some((each) => isSlow(each, seen));
}

const suites = fs
  .readdirSync(TESTS, { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => path.join(TESTS, name))
  .filter((file) => !isSlow(file));

process.exitCode = install() ? runTool('jest/bin/jest.js', ...process.argv.slice(2), '--runTestsByPath', ...suites) : 1;
