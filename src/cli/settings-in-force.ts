/** Whose settings a run uses: `--params` merged into those of the register's own workbook, or into the built-in ones. */
import type { IsoDate } from '../core/dates';
import { describeError, UserError } from '../i18n/errors';
import { formatDate } from '../i18n/format';
import type { Message } from '../i18n/language';
import { inForceText } from '../i18n/settings/file';
import type { GridSource } from '../input/grid';
import { DEFAULT_SETTINGS, type CompanySettings } from '../input/settings/company-settings';
import { savedRegisterIn } from '../input/saved-register';
import { within } from '../input/settings/checks';
import { describeDifference } from '../input/settings/differences';
import { assessmentDateIn, settingsIn } from '../input/settings/in-workbook';
import type { SettingsFile } from '../input/settings/settings-file';
import { settingsWith } from '../study/settings';
import type { Context } from './command';

const LISTED_DIFFERENCES = 20;

interface Workbook {
  readonly file: string;
  readonly grids: readonly GridSource[];
  readonly sheet?: string;
  /** Of this assessment. */
  readonly asOf: IsoDate;
}

interface Given {
  readonly file: string;
  readonly settings: SettingsFile;
}

function ownSettings({ file, grids, sheet }: Workbook): { own?: CompanySettings; savedOn?: IsoDate; fault?: Message } {
  const register = savedRegisterIn(grids, sheet)?.name ?? sheet;
  try {
    return { own: settingsIn(grids, register), savedOn: assessmentDateIn(grids, register) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { fault: (lang) => inForceText[lang].unreadable(file, describeError(error, lang)) };
  }
}

const givesProfiles = ({ profiles = {} }: SettingsFile): boolean =>
  Object.values(profiles).some((profile) => Object.keys(profile).length > 0);

/** Says which, and where they differ. Settings that cannot be read never give way to the built-in ones. */
export function settingsInForce(workbook: Workbook, given: Given | undefined, context: Context): CompanySettings {
  const { lang, terminal } = context;
  const text = inForceText[lang];
  const { asOf } = workbook;
  const { own, savedOn = asOf, fault } = ownSettings(workbook);
  if (savedOn !== asOf) terminal.note(text.otherDate(formatDate(savedOn, lang), formatDate(asOf, lang), savedOn));
  if (fault && !(given && givesProfiles(given.settings)))
    throw new UserError((reader) => `${fault(reader)} ${inForceText[reader].correct}`);
  if (!given) {
    if (own) terminal.note(text.own(workbook.file));
    return own ?? DEFAULT_SETTINGS;
  }
  if (fault) terminal.note(`${fault(lang)} ${text.instead(given.file)}`);
  const { settings, differences } = within(given.file, () => settingsWith(own, given.settings));
  if (!own) return settings;
  const lines = differences.map((difference) => describeDifference(difference, lang));
  const more = lines.length - LISTED_DIFFERENCES;
  const listed = more > 0 ? [...lines.slice(0, LISTED_DIFFERENCES), text.more(more)] : lines;
  if (listed.length > 0) {
    const heading = text.overridden(given.file, workbook.file);
    terminal.note(heading, ...listed.map((line) => `  ${line}`));
  }
  return settings;
}
