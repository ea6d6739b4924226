/** Finds the assessment to compare with. */
import type { IsoDate } from '../core/dates';
import { assessNetwork } from '../core/network/network';
import { pastOf, type PastAssessment } from '../core/records/comparison';
import { UserError } from '../i18n/errors';
import { formatDate, quoteValue } from '../i18n/format';
import { comparisonText } from '../i18n/records/comparison';
import type { GridSource } from '../input/grid';
import { QuestionList } from '../input/questions';
import { savedRegisterIn } from '../input/saved-register';
import { savedPast } from '../input/saved/past';
import { assessmentDateIn, settingsIn } from '../input/settings/in-workbook';
import { readCompany } from './read-company';
import { lenderAmong, type NamedFile, type Sources } from './sources';

/** A workbook that keeps no assessment, as one of format 1, is assessed again at its own date. */
async function reassessed(grids: readonly GridSource[], { name }: GridSource): Promise<PastAssessment | undefined> {
  const [asOf, settings] = [assessmentDateIn(grids, name), settingsIn(grids, name)];
  if (!asOf || !settings) return undefined;
  const { register } = await readCompany(
    { register: { grids, options: { sheet: name } } },
    { settings, asOf, lean: true, questions: new QuestionList(settings.answers) },
  );
  return pastOf(await assessNetwork(register.rows, { profiles: settings.profiles, asOf }));
}

/** The assessment of an earlier network workbook. */
async function previousIn({ grids, name = '' }: NamedFile, asOf: IsoDate): Promise<PastAssessment> {
  const register = savedRegisterIn(grids);
  const past = register && ((await savedPast(register, grids, () => true)) ?? (await reassessed(grids, register)));
  if (!past) throw new UserError((lang) => comparisonText[lang].notANetwork(quoteValue(name, lang)));
  if (past.asOf <= asOf) return past;
  throw new UserError((lang) =>
    comparisonText[lang].later(quoteValue(name, lang), formatDate(past.asOf, lang), formatDate(asOf, lang)),
  );
}

/**
 * That of a workbook among the files. Failing that, the register's own workbook is compared with itself at a later date, and
 * at its own date with what it was compared with.
 */
export async function pastAmong(
  { register: { grids, options }, files }: Sources,
  asOf: IsoDate,
): Promise<PastAssessment | undefined> {
  const previous = files?.find(({ table }) => table === 'previous') ?? lenderAmong(files);
  if (previous) return previousIn(previous, asOf);
  const register = savedRegisterIn(grids, options?.sheet);
  return register && savedPast(register, grids, (date) => date < asOf);
}
