// `npm start`: installs, builds, writes the sample workbooks and, on a terminal, serves the pane.
const { spawnSync } = require('node:child_process');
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
const command = (...args) => [path.join('dist', 'cli.js'), ...args, ...flags];

const TEXT = {
  ru: {
    network: 'Синтетическая сеть, examples/register.csv',
    written: 'Записаны книги:',
    example: 'опубликованный пример: приложение и акт',
    register: 'эта сеть',
    company: 'синтетический филиал с журналом и обследованиями',
    programme: 'его программа ремонта на пять лет',
    next: 'Дальше: откройте книги или оцените свой реестр: node dist/cli.js assess РЕЕСТР.xlsx',
    pane: 'Панель без Excel: откройте dist/gasrisk-offline.html',
  },
  en: {
    network: 'A synthetic network, examples/register.csv',
    written: 'Workbooks written:',
    example: 'the published example: its appendix and Act',
    register: 'this network',
    company: 'a synthetic branch with its log and surveys',
    programme: 'its programme of repairs for five years',
    next: 'Next: open the workbooks, or assess your own register: node dist/cli.js assess REGISTER.xlsx --lang en',
    pane: 'The pane without Excel: open dist/gasrisk-offline.html',
  },
}[/--lang[= ]en/i.test(flags.join(' ')) ? 'en' : 'ru'];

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

/**
 * Writes out/NAME.xlsx, or NAME-2.xlsx and so on where the user has changed the earlier one. Gives that file, and the
 * first paragraph of the command's report, which holds its main result. Its messages are shown only if it fails.
 */
function writeWorkbook(name, ...args) {
  const digests = readDigests();
  for (let copy = 1; ; copy++) {
    const file = `out/${name}${copy > 1 ? `-${copy}` : ''}.xlsx`;
    if (fs.existsSync(path.join(ROOT, file)) && digests[file] !== digestOf(file)) continue;
    const options = { cwd: ROOT, encoding: 'utf8' };
    const { status, stdout, stderr, error } = spawnSync(
      process.execPath,
      command(...args, '--out', file, '--force'),
      options,
    );
    // Status 1 says that some rows have no result, as the sample company's polyethylene has none.
    if (![0, 1].includes(status)) {
      console.error(error?.message ?? stderr.trimEnd());
      process.exit(FAILED);
    }
    fs.writeFileSync(DIGESTS, JSON.stringify({ ...digests, [file]: digestOf(file) }));
    return { file, lines: stdout.split('\n\n')[0].trimEnd().split('\n') };
  }
}

/** The risks' ratio, the state and the decision end the example's figures. */
const VERDICT_LINES = 3;

if (!install() || !build('--stats', 'errors-only')) process.exit(FAILED);
const example = writeWorkbook('example', 'example');
console.log([example.lines[0], ...example.lines.slice(-VERDICT_LINES).map((line) => `  ${line}`), ''].join('\n'));
const register = writeWorkbook('network', 'assess', 'examples/register.csv');
console.log([`${TEXT.network}. ${register.lines[0]}`, ...register.lines.slice(1), '', TEXT.written].join('\n'));
const list = (key, { file }) => console.log(`  ${file.padEnd(22)}${TEXT[key]}`);
list('example', example);
list('register', register);
list('company', writeWorkbook('company', 'assess', ...COMPANY));
list('programme', writeWorkbook('programme', 'programme', ...COMPANY, '--budgets', BUDGETS, '--assessments', '15'));
console.log(`\n${TEXT.next}`);

if (process.stdin.isTTY && process.stdout.isTTY) process.exitCode = run(process.execPath, command('serve'));
else console.log(TEXT.pane);
