/** Turns the typed words into a command and its values, with commander, and runs it. */
import { Command as Parser, CommanderError, Option } from 'commander';
import { VERSION } from '../core/version';
import { commandFileText, commonHelp, helpFooter, helpTitles, usageText } from '../i18n/common/command';
import { describeError, UserError } from '../i18n/errors';
import { tableText } from '../i18n/input/table';
import { LANGS, type Lang } from '../i18n/language';
import { TableError } from '../input/table/problems';
import { EXIT, type Command, type Flags } from './command';
import { actsCommand } from './commands/acts';
import { appendixCommand } from './commands/appendix';
import { assessCommand } from './commands/assess';
import { auditCommand } from './commands/audit';
import { exampleCommand } from './commands/example';
import { forecastCommand } from './commands/forecast';
import { lifeCommand } from './commands/life';
import { overhaulCommand } from './commands/overhaul';
import { programmeCommand } from './commands/programme';
import { serveCommand } from './commands/serve';
import { siteCommand } from './commands/site';
import { templateCommand } from './commands/template';
import { trunkCommands } from './commands/trunk';
import { Files } from './files';
import * as flag from './flags';
import { contextOf } from './output';
import { Terminal, type Streams } from './terminal';

const COMMANDS: readonly Command[] = [
  exampleCommand,
  templateCommand,
  assessCommand,
  appendixCommand,
  actsCommand,
  programmeCommand,
  forecastCommand,
  lifeCommand,
  overhaulCommand,
  ...trunkCommands,
  auditCommand,
  siteCommand,
  serveCommand,
];
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

interface Invocation {
  readonly command: Command;
  /** What was typed for each flag, and '' for a switch. */
  readonly given: Readonly<Record<string, readonly string[]>>;
}

const typedName = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** `out` comes after the inputs, so that it is checked against them. */
function flagsOf({ flags: { out, ...others } }: Command): Flags {
  const reading = others.columns && { reading: flag.toggle(commonHelp.reading) };
  return { ...others, ...reading, ...(out && { out, force: flag.toggle(commonHelp.force) }) };
}

/** Read ahead of the rest, since help and usage errors need it too. */
function languageOf(words: readonly string[]): Lang {
  const typed = words.flatMap((word) => (word.startsWith('--lang=') ? word.split('=') : word));
  const asked = typed.includes('--lang') ? typed[typed.lastIndexOf('--lang') + 1] : undefined;
  return LANGS.find((lang) => lang === asked?.toLowerCase()) ?? 'ru';
}

/** Commander words its errors in English only, with the culprit in quotes. */
function usageError({ code, message }: CommanderError, parser: Parser): UserError {
  const culprit = /'([^']*)'/.exec(message)?.[1] ?? '';
  const suggestion = /\(Did you mean (?:one of )?(.*)\?\)/.exec(message)?.[1];
  const name = parser.parent ? `gasrisk ${parser.name()}` : 'gasrisk';
  return new UserError((lang) => {
    const text = usageText[lang];
    const wording = Object.entries(text).find(([key]) => code === `commander.${key}`)?.[1];
    const lines = [
      wording?.(culprit, '', '') ?? message,
      suggestion && text.suggestion(suggestion),
      text.seeHelp(name),
    ];
    return lines.filter(Boolean).join('\n');
  });
}

function throwUsageErrors(parser: Parser): Parser {
  return parser.exitOverride((error) => {
    throw /^commander\.(help|version)/.test(error.code) ? error : usageError(error, parser);
  });
}

function optionOf(key: string, { placeholder, help }: Flags[string], lang: Lang): Option {
  const option = new Option(placeholder ? `${typedName(key)} <${placeholder}>` : typedName(key), help[lang]);
  return option.argParser<string[]>((value = '', earlier = []) => [...earlier, value]);
}

function addCommand(program: Parser, command: Command, lang: Lang, choose: (invocation: Invocation) => void): void {
  const parser = throwUsageErrors(program.command(command.name).description(command.summary[lang]));
  const usage: string[] = [];
  const flags = Object.entries(flagsOf(command));
  const [restKey = '', rest] = flags.find(([, { isRest }]) => isRest) ?? [];
  for (const [key, declared] of flags) {
    const { placeholder, help, isRequired } = declared;
    if (key === command.operand) {
      parser.argument(isRequired ? `<${placeholder}>` : `[${placeholder}]`, help[lang]);
      if (rest) parser.argument(`[${rest.placeholder}...]`, rest.help[lang]);
      usage.unshift(isRequired ? `${placeholder}` : `[${placeholder}]`, ...(rest ? [`[${rest.placeholder}…]`] : []));
    } else if (declared !== rest) {
      parser.addOption(optionOf(key, declared, lang));
      if (isRequired) usage.push(`${typedName(key)} ${placeholder}`);
    }
  }
  parser.usage([...usage, '[…]'].join(' ')).action(() => {
    const operands = { [command.operand ?? '']: parser.args.slice(0, 1), [restKey]: parser.args.slice(1) };
    choose({ command, given: { ...parser.optsWithGlobals(), ...operands } });
  });
}

const LANG = flag.choice(LANGS, commonHelp.lang);

/** `shown`: help or the version was asked for. `none`: no command was named. Wrong usage throws a `UserError`. */
function parse(words: readonly string[], lang: Lang, { stdout, stderr }: Streams): Invocation | 'shown' | 'none' {
  const program = throwUsageErrors(new Parser('gasrisk'))
    .description(commonHelp.program[lang])
    .usage('COMMAND […]')
    .addOption(optionOf('lang', LANG, lang))
    .version(VERSION, '-V, --version', commonHelp.version[lang])
    .helpOption('-h, --help', commonHelp.help[lang])
    .helpCommand('help [COMMAND]', commonHelp.help[lang])
    .addHelpText('after', helpFooter[lang])
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      getOutHelpWidth: () => stdout.columns,
      outputError: () => undefined,
    })
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => helpTitles[lang][title] ?? title,
      subcommandTerm: (parser) => `${parser.name()} ${parser.usage()}`.replace(/ \[(…|options)\]/, ''),
    });
  let chosen: Invocation | undefined;
  for (const command of COMMANDS) addCommand(program, command, lang, (invocation) => (chosen = invocation));
  try {
    program.parse(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return 'shown';
  }
  return chosen ?? 'none';
}

function readValues({ command, given }: Invocation, files: Files): Record<string, unknown> {
  const values = Object.entries({ lang: LANG, ...flagsOf(command) }).map(([key, declared]) => {
    const name = key === command.operand || declared.isRest ? (declared.placeholder ?? key) : typedName(key);
    return [key, declared.read(name, given[key] ?? [], files)];
  });
  return Object.fromEntries(values);
}

/** Signals are caught only while there is a file to clean up; otherwise they stop even a long calculation at once. */
function guardedFiles(force: boolean, lang: Lang, terminal: Terminal): Files {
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

/** Runs `gasrisk` with these words. It sets `host.exitCode`, which a failure to print may still change afterwards. */
export async function runProgram(
  words: readonly string[],
  host: Streams & Pick<NodeJS.Process, 'exitCode'>,
): Promise<void> {
  const lang = languageOf(words);
  const terminal = new Terminal(lang, host);

  async function run(): Promise<number> {
    const invocation = parse(words, lang, host);
    if (typeof invocation === 'string') return invocation === 'shown' ? EXIT.done : EXIT.failed;
    const files = guardedFiles(invocation.given.force !== undefined, lang, terminal);
    const { command } = invocation;
    const values = readValues(invocation, files);
    if (command.workbook && !values.json) values.out ??= files.checkOutput(command.workbook);
    return command.run(values, contextOf(values, { lang, terminal, files }));
  }

  function fail(error: unknown): void {
    terminal.note(describeError(error, lang));
    const canMap = error instanceof TableError && error.reports.some(({ columns }) => columns.length > 0);
    if (canMap) terminal.note(tableText[lang].mappingFlag);
    host.exitCode = EXIT.failed;
  }

  // A reader such as `head` may leave early. The files asked for are still written.
  host.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));
  host.stderr.on('error', () => undefined);

  await run().then((code) => {
    terminal.endProgress();
    host.exitCode ??= code;
  }, fail);
}
