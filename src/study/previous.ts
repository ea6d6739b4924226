/** Finds the assessment to compare with, and assesses a register against it. */
import type { IsoDate } from '../core/dates';
import { assessNetwork, type Network, type SectionResult } from '../core/network/network';
import { compareWith, pastOf, withPastStates, type Comparison, type PastAssessment } from '../core/records/comparison';
import type { Work } from '../core/work';
import { UserError } from '../i18n/errors';
import { formatDate, quoteValue } from '../i18n/format';
import { comparisonText } from '../i18n/records/comparison';
import type { GridSource } from '../input/grid';
import type { CompanySettings } from '../input/settings/company-settings';
import type { Register, RegisterRow } from '../input/read-register';
import { savedRegisterIn } from '../input/saved-register';
import { savedPast } from '../input/saved/past';
import { assessmentDateIn, settingsIn } from '../input/settings/in-workbook';
import { readCompany } from '../input/records/read-company';

/** A workbook that keeps no assessment, as one of format 1, is assessed again at its own date. */
async function reassessed(grids: readonly GridSource[], { name }: GridSource): Promise<PastAssessment | undefined> {
  const [asOf, settings] = [assessmentDateIn(grids, name), settingsIn(grids, name)];
  if (!asOf || !settings) return undefined;
  const { register } = await readCompany(
    { register: { grids, options: { sheet: name } } },
    { settings, asOf, lean: true },
  );
  return pastOf(await assessNetwork(register.rows, { profiles: settings.profiles, asOf }));
}

/** The assessment of an earlier network workbook. */
export async function previousIn(grids: readonly GridSource[], name: string, asOf: IsoDate): Promise<PastAssessment> {
  const register = savedRegisterIn(grids);
  const past = register && ((await savedPast(register, grids, () => true)) ?? (await reassessed(grids, register)));
  if (!past) throw new UserError((lang) => comparisonText[lang].notANetwork(quoteValue(name, lang)));
  if (past.asOf <= asOf) return past;
  throw new UserError((lang) =>
    comparisonText[lang].later(quoteValue(name, lang), formatDate(past.asOf, lang), formatDate(asOf, lang)),
  );
}

/** A network workbook is compared with itself at a later date, and at its own date with what it was compared with. */
export async function ownPast(
  grids: readonly GridSource[],
  sheet: string | undefined,
  asOf: IsoDate,
): Promise<PastAssessment | undefined> {
  const register = savedRegisterIn(grids, sheet);
  return register && savedPast(register, grids, (date) => date < asOf);
}

export interface Assessed {
  readonly register: Register;
  /** The assessment of `register.rows`. */
  readonly network: Network<RegisterRow>;
  /** Both are present where there is an earlier assessment. */
  readonly past?: PastAssessment;
  readonly comparison?: Comparison<SectionResult<RegisterRow>>;
}

export const withPast = (register: Register, past?: PastAssessment): Register =>
  past ? { ...register, rows: withPastStates(register.rows, past) } : register;

/** `register` must have come through `withPast`. */
export async function assessRegister(
  { register, past, settings }: Pick<Assessed, 'register' | 'past'> & { readonly settings: CompanySettings },
  asOf: IsoDate,
  work?: Work,
): Promise<Assessed> {
  const network = await assessNetwork(register.rows, { profiles: settings.profiles, asOf }, work);
  return { register, network, past, comparison: past && compareWith(past, network) };
}
