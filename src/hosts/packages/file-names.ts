/**
 * `Акт 0012 ГП-001.docx`, and beside it `… Записка.docx` and `… Приложение 1.xlsx`. The word and the number in front make a
 * name unique whatever the id, keep it from being one that Windows reserves, and sort the files in the order of the Acts.
 */
import { packageText } from '../../i18n/acts/packages';
import { LANGS, type Lang } from '../../i18n/language';

type PackageNames = Readonly<Record<'act' | 'note' | 'appendix', string>>;

const NUMBER_DIGITS = 4;
/** At four bytes each, a name stays within 255 bytes, and leaves room in the 218 characters of Excel's paths. */
const MAX_ID_CHARACTERS = 48;

/** Anything else may be a path's separator, forbidden on Windows, invisible, or meaningful to Excel or a shell. */
const UNSAFE = /[^\p{L}\p{N} .,()№+=_-]+/gu;

function safeId(id: string): string {
  const plain = id
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/\p{Pd}/gu, '-')
    .replace(UNSAFE, '_');
  return [...plain]
    .slice(0, MAX_ID_CHARACTERS)
    .join('')
    .replace(/^[ .]+|[ .]+$/g, '');
}

/** It has no space, so the first one in a name ends it. */
const safeNumber = (number: number | string): string =>
  safeId(String(number))
    .replace(/ /g, '_')
    .replace(/^\d+/, (digits) => digits.padStart(NUMBER_DIGITS, '0'));

/** A section with no scores has a data sheet in place of its appendix. */
export function packageNames(number: number | string, id: string, lang: Lang, isScored = true): PackageNames {
  const { act, note, appendix, data } = packageText[lang];
  const stem = `${act} ${safeNumber(number)} ${safeId(id)}`.trimEnd();
  return { act: `${stem}.docx`, note: `${stem} ${note}.docx`, appendix: `${stem} ${isScored ? appendix : data}.xlsx` };
}

/** `Журнал актов 0012-0020.xlsx` and `Для печати 0012-0020.docx`, by the first and the last number. */
export function batchName(
  file: 'journal' | 'print',
  acts: readonly { readonly number: number | string }[],
  lang: Lang,
): string {
  const range = new Set([...acts.slice(0, 1), ...acts.slice(-1)].map(({ number }) => safeNumber(number)));
  return `${packageText[lang][file]} ${[...range].join('-')}.${file === 'print' ? 'docx' : 'xlsx'}`;
}

const ACT_NAME = new RegExp(
  `^(?:${LANGS.map((lang) => packageText[lang].act).join('|')}) (\\S*\\d\\S*)(?: (.*))?\\.docx$`,
);

/** The Act that a file of this name holds, if it is the name of one. `section` is its id as the name has it, in lower case. */
export function actIn(fileName: string): { number: string; section: string } | undefined {
  const [, number, id = ''] = ACT_NAME.exec(fileName.normalize('NFC')) ?? [];
  const isNote = LANGS.some((lang) => ` ${id}`.endsWith(` ${packageText[lang].note}`));
  return number === undefined || isNote ? undefined : { number, section: id.toLowerCase() };
}
