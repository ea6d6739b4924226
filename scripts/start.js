// `npm start`: installs, builds, writes the sample workbooks and, on a terminal, serves the pane.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT, build, install, run } = require('./setup');

/** The digest of each workbook as it was written, which tells an untouched one from one that the user has edited. */
const DIGESTS = path.join(ROOT, 'out', '.written.json');
const FAILED = 2;
/** A small synthetic company, and five made-up budgets for it. */
const COMPANY = [
  'examples/company/register.csv',
  ...['log', 'surveys', 'acts'].flatMap((table) => [`--${table}`, `examples/company/${table}.csv`]),
];
const BUDGETS = Array(5).fill(3_000_000).join(',');

/** Such as `npm start -- --lang en`. */
const flags = process.argv.slice(2);
const gasrisk = (...args) => run(process.execPath, [path.join('dist', 'cli.js'), ...args, ...flags]);

const digestOf = (file) =>
  createHash('sha256')
    .update(fs.readFileSync(path.join(ROOT, file)))
    .digest('hex');

function readDigests() {
  try {
    return { ...JSON.parse(fs.readFileSync(DIGESTS, 'utf8')) };
  } catch {
    // With no record, every workbook counts as the user's.
    return {};
  }
}

/** Writes out/NAME.xlsx, or NAME-2.xlsx and so on where the user has changed the earlier one. */
function writeWorkbook(name, ...command) {
  const digests = readDigests();
  for (let copy = 1; ; copy++) {
    const file = `out/${name}${copy > 1 ? `-${copy}` : ''}.xlsx`;
    if (fs.existsSync(path.join(ROOT, file)) && digests[file] !== digestOf(file)) continue;
    // Status 1 says that some rows have no result, as the sample company's polyethylene has none.
    if (![0, 1].includes(gasrisk(...command, '--out', file, '--force'))) return false;
    fs.writeFileSync(DIGESTS, JSON.stringify({ ...digests, [file]: digestOf(file) }));
    console.log();
    return true;
  }
}

const isReady =
  install() &&
  build() &&
  writeWorkbook('example', 'example') &&
  writeWorkbook('network', 'assess', 'examples/register.csv') &&
  writeWorkbook('company', 'assess', ...COMPANY) &&
  writeWorkbook('programme', 'programme', ...COMPANY, '--budgets', BUDGETS, '--assessments', '15');

if (!isReady) process.exitCode = FAILED;
else if (process.stdin.isTTY && process.stdout.isTTY) process.exitCode = gasrisk('serve');
