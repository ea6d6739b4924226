/** Turns the typed words into a command and its values, with commander, and runs it. */
import { Command as Parser, CommanderError, Option } from 'commander';
import { recordOf } from '../core/lists';
import { VERSION } from '../core/version';
import { commandFileText, commonHelp, helpFooter, helpTitles, usageText } from '../i18n/common/command';
import { describeError, UserError } from '../i18n/errors';
import { tableText } from '../i18n/input/table';
import { LANGS, type Lang } from '../i18n/language';
import { TableError } from '../input/table/read';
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
import { Context } from './context';
import { Files } from './files';
import * as flag from './flags';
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

/** What was typed for each flag, and '' for a switch. */
type Given = Readonly<Record<string, readonly string[]>>;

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
function usageError({ code, message }: CommanderError, [typed]: readonly string[]): UserError {
  const culprit = /'([^']*)'/.exec(message)?.[1] ?? '';
  const suggestion = /\(Did you mean (?:one of )?(.*)\?\)/.exec(message)?.[1];
  const name = COMMANDS.some((command) => command.name === typed) ? `gasrisk ${typed}` : 'gasrisk';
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

function optionOf(key: string, { placeholder, help }: Flags[string], lang: Lang): Option {
  const option = new Option(placeholder ? `${typedName(key)} <${placeholder}>` : typedName(key), help[lang]);
  return option.argParser<string[]>((value = '', earlier = []) => [...earlier, value]);
}

function addCommand(program: Parser, command: Command, lang: Lang, run: (given: Given) => Promise<void>): void {
  const parser = program.command(command.name).description(command.summary[lang]);
  const [operands, usage]: [string[], string[]] = [[], []];
  for (const [key, declared] of Object.entries(flagsOf(command))) {
    const { placeholder, help, isRequired, isOperand } = declared;
    if (isOperand) {
      parser.argument(isRequired ? `<${placeholder}>` : `[${placeholder}...]`, help[lang]);
      usage.splice(operands.push(key) - 1, 0, isRequired ? `${placeholder}` : `[${placeholder}…]`);
    } else {
      parser.addOption(optionOf(key, declared, lang));
      if (isRequired) usage.push(`${typedName(key)} ${placeholder}`);
    }
  }
  const typed = (): Given => recordOf(operands, (_, index) => [parser.processedArgs[index]].flat());
  parser.usage([...usage, '[…]'].join(' ')).action(() => run({ ...parser.optsWithGlobals(), ...typed() }));
}

const LANG = flag.choice(LANGS, commonHelp.lang);

function programOf(lang: Lang, { stdout, stderr }: Streams): Parser {
  return new Parser('gasrisk')
    .exitOverride()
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
}

async function runCommand(command: Command, given: Given, lang: Lang, terminal: Terminal): Promise<number> {
  const files = new Files(given.force !== undefined, () => {
    terminal.note(commandFileText[lang].interrupted);
    process.exit(EXIT.interrupted);
  });
  const values: Record<string, unknown> = {};
  for (const [key, declared] of Object.entries({ lang: LANG, ...flagsOf(command) })) {
    values[key] = declared.read(
      declared.isOperand ? `${declared.placeholder}` : typedName(key),
      given[key] ?? [],
      files,
    );
  }
  if (command.workbook && !values.json) values.out ??= files.checkOutput(command.workbook);
  const context = new Context(lang, terminal, files, values);
  const code = await command.run(values, context);
  terminal.endProgress();
  return code ?? (context.hasProblems ? EXIT.doneWithProblems : EXIT.done);
}

/** Runs `gasrisk` with these words. It sets `host.exitCode`, which a failure to print may still change afterwards. */
export async function runProgram(
  words: readonly string[],
  host: Streams & Pick<NodeJS.Process, 'exitCode'>,
): Promise<void> {
  const lang = languageOf(words);
  const terminal = new Terminal(lang, host);
  const program = programOf(lang, host);
  for (const command of COMMANDS) {
    addCommand(program, command, lang, async (given) => {
      const code = await runCommand(command, given, lang, terminal);
      host.exitCode ??= code;
    });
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

  await program.parseAsync(words, { from: 'user' }).catch((error: unknown) => {
    if (!(error instanceof CommanderError)) fail(error);
    else if (!/^commander\.(help|version)/.test(error.code)) fail(usageError(error, program.args));
    // Help that nobody asked for stands in for a missing command.
    else host.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.failed;
  });
}
