/** The section in the row of the open workbook where the user's cursor is. */
import { assess } from '../core/condition/assess';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, type Parameters } from '../core/condition/parameters';
import type { Profile, Profiles } from '../core/condition/profile';
import type { Section } from '../core/condition/section';
import { itemAt, keysOf } from '../core/lists';
import type { Work } from '../core/work';
import { stateNames } from '../i18n/condition/terms';
import { UserError } from '../i18n/errors';
import { LANGS } from '../i18n/language';
import { pickerText } from '../i18n/common/pane';
import { isBlank } from '../input/cells';
import type { Cells, GridCell } from '../input/grid';
import { readParameters } from '../input/parameters';
import { readRegister, type RegisterOptions } from '../input/read-register';
import type { SheetReport } from '../input/table/report';
import { prefixOf } from '../sheets/network/tables/cells';
import { attempt } from './attempt';
import type { OpenWorkbook } from './workbook';

const TOLERANCE = 1e-9;

/** The live results in a row of a network workbook; none on any other sheet. */
type Shown = Readonly<Record<'rtc' | 'rpr' | 'state', GridCell>>;

function shownIn(cells: Cells, { computed }: SheetReport): Shown | undefined {
  const shown = (key: keyof Shown): GridCell => cells[computed?.[key] ?? -1];
  return computed && { rtc: shown('rtc'), rpr: shown('rpr'), state: shown('state') };
}

/** For each network in the workbook, the parameters in which it differs from the profile. */
async function changesInWorkbook(open: OpenWorkbook, profile: Profile): Promise<Partial<Parameters>[]> {
  const pattern = new RegExp(`^${prefixOf(profile)}(${PARAMETER_KEYS.join('|')})(_\\d+)?$`);
  const sets = new Map<string, [string, unknown][]>();
  for (const [name, value] of await open.readNamedValues((name) => pattern.test(name))) {
    const [, key = '', suffix = ''] = pattern.exec(name) ?? [];
    if (!isBlank(value)) sets.set(suffix, [...(sets.get(suffix) ?? []), [key, value]]);
  }
  return [...sets.values()].map((entries) => {
    const values = attempt(() => readParameters(CONDITION_PARAMETERS, entries)).value ?? {};
    const changed = keysOf(values).filter((key) => values[key] !== profile.parameters[key]);
    return Object.fromEntries(changed.map((key) => [key, values[key]]));
  });
}

function givesResultsOf({ rtc, rpr, state }: Shown, section: Section, profile: Profile): boolean {
  const outcome = attempt(() => assess(section, profile).outcome).value;
  const shows = (cell: GridCell, risk: number): boolean =>
    typeof cell === 'number' && Math.abs(cell / risk - 1) < TOLERANCE;
  return (
    !!outcome &&
    shows(rtc, outcome.rtc) &&
    shows(rpr, outcome.rpr) &&
    LANGS.some((lang) => state === stateNames[lang][outcome.state])
  );
}

/**
 * A row of a network workbook comes with that workbook's parameters, and only if they give the result that the row
 * shows. `optionsFor` is asked by the sheet's name, since a column mapping holds only for the sheet it was made for.
 */
export async function readSelectedSection(
  open: OpenWorkbook,
  profiles: Profiles,
  work: Work,
  optionsFor?: (sheet: string) => RegisterOptions | undefined,
): Promise<Section> {
  const { sheet, row } = await open.selectedRow();
  const grid = await open.readSheet(sheet, work);
  const { rows, problems, reports } = await readRegister([grid], { ...optionsFor?.(sheet), profiles }, work);
  const section = rows.find((candidate) => candidate.row === row)?.section;
  if (!section) {
    const faults = problems.filter((problem) => problem.row === row);
    throw new UserError(
      (lang) => faults.map(({ message }) => message(lang)).join('\n') || pickerText[lang].notASection(row, sheet),
    );
  }
  const shown = shownIn(grid.cells[row - (grid.firstRow ?? 1)] ?? [], itemAt(reports, 0));
  if (!shown) return section;

  const profile = profiles[section.kind];
  const candidates = (await changesInWorkbook(open, profile)).map((changes) => ({
    ...section,
    parameters: { ...changes, ...section.parameters },
  }));
  const agreeing = [...candidates, section].find((candidate) => givesResultsOf(shown, candidate, profile));
  if (!agreeing) throw new UserError((lang) => pickerText[lang].otherResult(row, sheet));
  return agreeing;
}
