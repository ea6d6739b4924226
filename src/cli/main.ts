/** The entry of the `gasrisk` command. */
import { commandFileText } from '../i18n/common/command';
import { describeError } from '../i18n/errors';
import { tableText } from '../i18n/input/table';
import { TableError } from '../input/table/problems';
import { EXIT, type Command } from './command';
import { actsCommands } from './commands/acts';
import { appendixCommand } from './commands/appendix';
import { assessCommands } from './commands/assess';
import { auditCommands } from './commands/audit';
import { exampleCommand } from './commands/example';
import { forecastCommand } from './commands/forecast';
import { lifeCommands } from './commands/life';
import { programmeCommand } from './commands/programme';
import { serveCommand } from './commands/serve';
import { siteCommand } from './commands/site';
import { templateCommands } from './commands/template';
import { trunkCommands } from './commands/trunk';
import { Files } from './files';
import { languageOf, parse, readValues } from './program';
import { Terminal } from './terminal';

const COMMANDS: readonly Command[] = [
  exampleCommand,
  ...templateCommands,
  ...assessCommands,
  appendixCommand,
  ...actsCommands,
  programmeCommand,
  forecastCommand,
  ...lifeCommands,
  ...trunkCommands,
  ...auditCommands,
  siteCommand,
  serveCommand,
];
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const words = process.argv.slice(2);
const lang = languageOf(words);
const terminal = new Terminal(lang);

/** Signals are caught only while there is a file to clean up; otherwise they stop even a long calculation at once. */
function guardedFiles(force: boolean): Files {
  const stop = (): void => {
    files.removeUnfinished();
    terminal.note(commandFileText[lang].interrupted);
    process.exit(EXIT.interrupted);
  };
  const files = new Files(force, (isWriting) => {
    for (const signal of STOP_SIGNALS) process[isWriting ? 'on' : 'off'](signal, stop);
  });
  return files;
}

async function run(): Promise<number> {
  const invocation = parse(COMMANDS, words, lang);
  if (typeof invocation === 'string') return invocation === 'shown' ? EXIT.done : EXIT.failed;
  const files = guardedFiles(invocation.given.force !== undefined);
  return invocation.command.run(readValues(invocation, files), { lang, terminal, files });
}

function fail(error: unknown): void {
  terminal.note(describeError(error, lang));
  const canMap = error instanceof TableError && error.reports.some(({ columns }) => columns.length > 0);
  if (canMap) terminal.note(tableText[lang].mappingFlag);
  process.exitCode = EXIT.failed;
}

// A reader such as `head` may leave early. The files asked for are still written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));
process.stderr.on('error', () => undefined);

run().then((code) => {
  terminal.endProgress();
  process.exitCode ??= code;
}, fail);
