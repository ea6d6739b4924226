/** The section in the row of the open workbook where the user's cursor is. */
import { assess } from '../core/condition/assess';
import type { Profiles } from '../core/condition/profile';
import type { Section } from '../core/condition/section';
import type { IsoDate } from '../core/dates';
import type { Work } from '../core/work';
import { pickerText } from '../i18n/common/pane';
import { stateNames } from '../i18n/condition/terms';
import { UserError } from '../i18n/errors';
import { LANGS } from '../i18n/language';
import { plainCell, type Cells, type Grid, type GridCell, type GridSource } from '../input/grid';
import type { CompanySettings } from '../input/settings/company-settings';
import { assessmentDateIn } from '../input/settings/in-workbook';
import type { Register } from '../input/read-register';
import { savedRegisterIn } from '../input/saved-register';
import type { SheetReport } from '../input/table/report';
import { studyNetwork } from '../study/study';
import { attempt } from './attempt';
import type { Pane } from './context';
import type { SharedNetwork } from './pages/network/shared';
import { issuedBefore, MADE_ACTS } from './state/acts';
import { openSource, optionsOf, settingsOf } from './tables/source';
import type { OpenWorkbook } from './workbook';

const TOLERANCE = 1e-9;

export interface SelectedSection {
  readonly section: Section;
  /** Those of the template or the network that the row is part of, or else the company's. */
  readonly settings: CompanySettings;
  readonly register: Register;
}

/** Whether a row of a network workbook shows what the method gives. One that was added or mended there has no figures. */
function showsOwnResult(
  cells: Cells,
  computed: SheetReport['computed'],
  section: Section,
  profiles: Profiles,
): boolean {
  const [rtc, rpr, state] = ['rtc', 'rpr', 'state'].map((key) => plainCell(cells[computed?.[key] ?? -1]));
  const outcome = attempt(() => assess(section, profiles[section.kind]).outcome).value;
  if (!outcome || ![rtc, rpr].some((cell) => typeof cell === 'number')) return true;
  const shows = (cell: GridCell, risk: number): boolean =>
    typeof cell === 'number' && Math.abs(cell / risk - 1) < TOLERANCE;
  return (
    shows(rtc, outcome.rtc) &&
    shows(rpr, outcome.rpr) &&
    LANGS.some((lang) => state === stateNames[lang][outcome.state])
  );
}

interface SelectedRow extends SelectedSection {
  /** The row's sheet first, then the others that were read with it. */
  readonly grids: readonly [Grid, ...GridSource[]];
  readonly row: number;
  readonly asOf: IsoDate;
}

type Reader = Pick<Pane, 'company' | 'asOf' | 'stores'>;

/**
 * The choices and records of the register on the network page hold if the row is on its sheet. With `asBuilt`, a network
 * workbook's own date holds in place of the pane's.
 */
export async function readSelectedRow(
  open: OpenWorkbook,
  { company: { settings: company }, stores, asOf: paneDate, asBuilt }: Reader & { readonly asBuilt?: boolean },
  work: Work,
  { state: { source: inUse }, otherSources }: SharedNetwork,
): Promise<SelectedRow> {
  const { sheet, row } = await open.selectedRow();
  const grid = await open.readSheet(sheet, work);
  const picked = { origin: { from: 'workbook', name: sheet }, grids: [grid] } as const;
  const isInUse = inUse?.origin.from === 'workbook' && inUse.origin.name === sheet;
  const choices = isInUse && !savedRegisterIn([grid]) ? inUse.choices : {};
  const source = await openSource(picked, { choices, company, open, takesRecords: true }, work);
  if (source.fault) throw source.fault;
  const settings = settingsOf(source, company);
  const [grids, options] = [[grid, ...(source.beside ?? [])] as const, optionsOf(source, 'register', settings)];
  const asOf = (asBuilt && assessmentDateIn(grids, sheet)) || paneDate;
  const sources = { register: { grids, options }, ...(isInUse && (await otherSources.open(work))) };
  const issued = issuedBefore(stores.computer.get(MADE_ACTS).value, asOf);
  const { register } = await studyNetwork(sources, settings, asOf, { issued, lean: true, workOn: () => work });
  const { rows, problems } = register;
  const section = rows.find((candidate) => candidate.row === row)?.section;
  if (!section) {
    const faults = problems.filter((problem) => problem.row === row);
    throw new UserError(
      (lang) => faults.map(({ message }) => message(lang)).join('\n') || pickerText[lang].notASection(row, sheet),
    );
  }
  return { section, settings, register, grids, row, asOf };
}

/** Refuses a row that shows another result than the method's. */
export async function readSelectedSection(...reading: Parameters<typeof readSelectedRow>): Promise<SelectedSection> {
  const selected = await readSelectedRow(...reading);
  const { section, settings, register, grids, row } = selected;
  const [{ name = '', cells, firstRow = 1 }] = grids;
  if (showsOwnResult(cells[row - firstRow] ?? [], register.reports[0]?.computed, section, settings.profiles))
    return selected;
  throw new UserError((lang) => pickerText[lang].otherResult(row, name));
}
