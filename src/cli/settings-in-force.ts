/** Whose settings a run uses: `--params` merged into those of the register's own workbook, or into the built-in ones. */
import type { IsoDate } from '../core/dates';
import { pathSource } from '../hosts/files/node-source';
import { openParameterFile } from '../hosts/files/settings';
import { UserError } from '../i18n/errors';
import { formatDate } from '../i18n/format';
import { inForceText } from '../i18n/settings/file';
import type { GridSource } from '../input/grid';
import { DEFAULT_SETTINGS, type CompanySettings } from '../input/settings/company-settings';
import { savedRegisterIn } from '../input/saved-register';
import { within } from '../input/settings/checks';
import { differences } from '../input/settings/differences';
import { assessmentDateIn, settingsIn } from '../input/settings/in-workbook';
import { mergeSettings, type SettingsFile } from '../input/settings/settings-file';
import type { Context } from './context';

const LISTED_DIFFERENCES = 20;

const openParams = async (file?: string): Promise<SettingsFile> =>
  file === undefined ? {} : openParameterFile(await pathSource(file));

/** For a command that reads no register. */
export const loadParameters = async (file?: string): Promise<CompanySettings> =>
  mergeSettings(DEFAULT_SETTINGS, await openParams(file));

const givesProfiles = ({ profiles = {} }: SettingsFile): boolean =>
  Object.values(profiles).some((profile) => Object.keys(profile).length > 0);

/** Says which, and where they differ. Settings that cannot be read never give way to the built-in ones. */
export async function settingsInForce(
  { file, grids, sheet }: { file: string; grids: readonly GridSource[]; sheet?: string },
  { params, asOf }: { params?: string; asOf: IsoDate },
  { lang, terminal }: Context,
): Promise<CompanySettings> {
  const given = await openParams(params);
  const [text, register] = [inForceText[lang], savedRegisterIn(grids, sheet)?.name ?? sheet];
  let own: CompanySettings | undefined;
  try {
    const [found, savedOn = asOf] = [settingsIn(grids, register), assessmentDateIn(grids, register)];
    if (savedOn !== asOf) terminal.note(text.otherDate(formatDate(savedOn, lang), formatDate(asOf, lang), savedOn));
    own = found;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const fault = text.unreadable(file, error.text(lang));
    if (!params || !givesProfiles(given)) throw new UserError(() => `${fault} ${text.correct}`);
    terminal.note(`${fault} ${text.instead(params)}`);
  }
  if (own && !params) terminal.note(text.own(file));
  if (!params) return own ?? DEFAULT_SETTINGS;
  const settings = within(params, () => mergeSettings(own ?? DEFAULT_SETTINGS, given));
  const lines = own ? differences(own, settings).map(({ line }) => line(lang)) : [];
  if (lines.length > LISTED_DIFFERENCES) lines.push(text.more(lines.splice(LISTED_DIFFERENCES).length));
  if (lines.length > 0) terminal.note(text.overridden(params, file), ...lines.map((line) => `  ${line}`));
  return settings;
}
