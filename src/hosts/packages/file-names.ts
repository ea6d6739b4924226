/**
 * `Акт 0012 ГП-001.docx` and `Акт 0012 ГП-001 Приложение 1.xlsx`. The word and the number in front make a name unique
 * whatever the id, keep it from being one that Windows reserves, and sort the files in the order of the Acts.
 */
import { packageText } from '../../i18n/acts/packages';
import { LANGS, type Lang } from '../../i18n/language';

export interface PackageNames {
  readonly act: string;
  readonly appendix: string;
}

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

export function packageNames(number: number | string, id: string, lang: Lang): PackageNames {
  const { act, appendix } = packageText[lang];
  const stem =
    `${act} ${safeId(String(number)).replace(/^\d+/, (digits) => digits.padStart(NUMBER_DIGITS, '0'))} ${safeId(id)}`.trimEnd();
  return { act: `${stem}.docx`, appendix: `${stem} ${appendix}.xlsx` };
}

const ACT_NAME = new RegExp(`^(?:${LANGS.map((lang) => packageText[lang].act).join('|')}) (\\d+)(?: (.*))?\\.docx$`);

export interface NamedAct {
  readonly number: number;
  /** As much of the section's id as a name holds, in lower case. */
  readonly section: string;
}

/** The Act that a file of this name holds, if it is the name of one. */
export function actIn(fileName: string): NamedAct | undefined {
  const [, digits, id = ''] = ACT_NAME.exec(fileName.normalize('NFC')) ?? [];
  return digits === undefined ? undefined : { number: Number(digits), section: id.toLowerCase() };
}
