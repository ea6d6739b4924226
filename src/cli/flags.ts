/** The kinds of flag, and the flags that commands share. Import them as `import * as flag`. */
import { isIsoDate, localDate, type IsoDate } from '../core/dates';
import type { Limits } from '../core/limits';
import { Refusal } from '../core/refusal';
import { commonHelp, usageText } from '../i18n/common/command';
import { UserError } from '../i18n/errors';
import { quoteValue } from '../i18n/format';
import type { Bilingual } from '../i18n/language';
import { recordHelp } from '../i18n/records/command';
import { isBlank, readChoice, readMoney, readNumber } from '../input/cells';
import { BLANK_OPTIONS } from '../input/settings/scalars';
import type { Flag } from './command';
import type { Files } from './files';

type Help = Bilingual<string>;

/** A flag that takes a value, read by `read`. Left out, it is undefined. */
export function valued<Value>(
  placeholder: string,
  help: Help,
  read: (name: string, given: string, files: Files) => Value,
): Flag<Value | undefined> {
  return {
    placeholder,
    help,
    read(name, [given, again], files) {
      if (again !== undefined) throw new UserError((lang) => usageText[lang].repeatedFlag(name));
      if (given === undefined) return undefined;
      if (isBlank(given)) throw new Refusal({ code: 'missing', key: name });
      return read(name, given, files);
    },
  };
}

export const toggle = (help: Help): Flag<boolean> => ({ help, read: (_, given) => given.length > 0 });

export const text = (placeholder: string, help: Help): Flag<string | undefined> =>
  valued(placeholder, help, (_, given) => given);

export const number = (placeholder: string, help: Help, limits: Limits): Flag<number | undefined> =>
  valued(placeholder, help, (name, given) => readNumber(name, given, limits));

export const money = (help: Help, limits: Limits): Flag<number | undefined> =>
  valued('RUB', help, (name, given) => readMoney(name, given, limits));

export const choice = <Choice extends string>(choices: readonly Choice[], help: Help): Flag<Choice | undefined> =>
  valued(choices.join('|'), help, (name, given) => readChoice(name, given, choices));

/** The path of a readable file, which no output may then replace. */
export const inputFile = (placeholder: string, help: Help): Flag<string | undefined> =>
  valued(placeholder, help, (_, given, files) => files.addInput(given));

export function required<Value>(flag: Flag<Value | undefined>): Flag<Value> {
  return {
    ...flag,
    isRequired: true,
    read(name, given, files) {
      const value = flag.read(name, given, files);
      if (value === undefined) throw new UserError((lang) => usageText[lang].missingFlag(name));
      return value;
    },
  };
}

export const operand = (placeholder: string, help: Help): Flag<string> => ({
  ...required(inputFile(placeholder, help)),
  isOperand: true,
});

function repeated<Value>(flag: Flag<Value | undefined>): Flag<Value[]> {
  return { ...flag, read: (name, given, files) => given.flatMap((one) => flag.read(name, [one], files) ?? []) };
}

/** `typed` is read as if the user had typed it. */
export function byDefault<Value>(flag: Flag<Value | undefined>, typed: string): Flag<Value> {
  const { read } = required(flag);
  return { ...flag, read: (name, given, files) => read(name, given.length > 0 ? given : [typed], files) };
}

/** A file to write. One that may not be written is refused before any work is done. */
export function outputFile(extension: string, help: Bilingual<string>): Flag<string | undefined> {
  return valued('FILE', help, (name, given, files) => {
    if (given.toLowerCase().endsWith(extension)) return files.checkOutput(given);
    throw new UserError((lang) => usageText[lang].otherExtension(name, quoteValue(given, lang), extension));
  });
}

export const out = outputFile('.xlsx', commonHelp.out);

const date = (help: Help): Flag<IsoDate | undefined> =>
  valued('YYYY-MM-DD', help, (name, given) => {
    if (isIsoDate(given)) return given;
    throw new UserError((lang) => usageText[lang].notIsoDate(name, quoteValue(given, lang)));
  });

export const asOf: Flag<IsoDate> = byDefault(date(commonHelp.asOf), localDate(new Date()));

export const json = toggle(commonHelp.json);
export const style = byDefault(choice(['native', 'values'] as const, commonHelp.style), 'native');
export const params = inputFile('FILE', commonHelp.params);
export const sheet = text('NAME', commonHelp.sheet);
export const columns = inputFile('FILE', commonHelp.columns);

/** The flags of a command that calculates, and gives its result as text, JSON or a workbook. */
export const resultFlags = { params, asOf, style, json, out };

/** The operand REGISTER with the flags that say how to read it, those that give its records, and the result's. */
export const recordFlags = {
  register: operand('REGISTER', commonHelp.register),
  sheet,
  columns,
  blanks: choice(BLANK_OPTIONS, commonHelp.blanks),
  files: { ...repeated(inputFile('FILE', recordHelp.files)), isOperand: true },
  log: repeated(inputFile('FILE', recordHelp.log)),
  logFrom: date(recordHelp.logFrom),
  surveys: repeated(inputFile('FILE', recordHelp.surveys)),
  questions: outputFile('.json', recordHelp.questions),
  ...resultFlags,
};

/** The same with the earlier assessments, which a forecast does without. */
export const studyFlags = {
  ...recordFlags,
  acts: repeated(inputFile('FILE', recordHelp.acts)),
  previous: inputFile('WORKBOOK', recordHelp.previous),
};
