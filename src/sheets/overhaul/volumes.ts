/** The first page's inputs, and its table of results: a column for each volume of overhaul. */
import { POSITIVE_FRACTION } from '../../core/limits';
import { itemAt, recordOf } from '../../core/lists';
import { ASKED_PARAMETERS, meanOf, OVERHAUL_PARAMETERS } from '../../core/overhaul/parameters';
import { bisection, REACH_TOLERANCE } from '../../core/overhaul/rate';
import type { OverhaulStudy, Volume } from '../../core/overhaul/study';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import { overhaulReportText, VOLUME_KEYS, volumeTerms, type VolumeKey } from '../../i18n/overhaul/report';
import { overhaulParameterTerms } from '../../i18n/overhaul/terms';
import { addFigure, addHeaderRow, addHeading, addRemark, addTitle, caption, live } from '../common/blocks';
import type { GuardRow } from '../common/checks';
import { inputCell, NO_RESULT, numberRule, optional } from '../common/inputs';
import { addParameterTable, type ParameterCells } from '../common/parameter-table';
import { addRows } from '../common/rows';
import { decimals, fixed, formatted, STYLES } from '../common/theme';
import { addGuardRow, markVoid, type InputSheet } from '../common/working-sheet';
import type { Book } from '../model/book';
import { call, f, span } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { LIMIT, RATE, tail } from './calls';

/** Starts every defined name of the overhaul sheets. */
export const OVERHAUL_PREFIX = 'GRO_';

/** Either the mean or σ is an endless fraction. */
const RATE_FORMAT = '0.0#####';

interface Inputs extends ParameterCells<typeof OVERHAUL_PARAMETERS>, GuardRow {
  /** May be empty. */
  readonly plannedShare: Ref;
}

export function addInputs(target: InputSheet, { parameters, planned }: OverhaulStudy): Inputs {
  const { sheet, lang, checks, working } = target;
  const text = overhaulReportText[lang];
  addHeading(sheet, text.inputs);
  const terms = overhaulParameterTerms[lang];
  const values = { ...parameters, mean: meanOf(parameters.sigma) };
  const asked = addParameterTable(target, ASKED_PARAMETERS, values, OVERHAUL_PREFIX, (key) => ({
    ...terms[key],
    symbolName: working.nameFor(terms[key].symbol),
    numberFormat: key === 'mean' ? RATE_FORMAT : undefined,
  }));
  const fromMean = live(
    parameters.sigma,
    f`${asked.mean}/SQRT(PI()/2)`,
    formatted(RATE_FORMAT),
    `${OVERHAUL_PREFIX}sigma`,
  );
  const sigma = addFigure(
    sheet,
    { ...terms.sigma, how: 'λ_{ср} / √(π/2)' },
    { ...fromMean, symbol: terms.sigma.symbol },
  );
  checks.check(sigma, `${OVERHAUL_PREFIX}sigma`, numberRule(OVERHAUL_PARAMETERS.sigma.limits, lang));
  const rule = optional(numberRule(POSITIVE_FRACTION, lang), lang);
  const name = `${OVERHAUL_PREFIX}share`;
  const label = { name: text.plannedShare, symbol: volumeTerms[lang].share.symbol };
  const plannedShare = addFigure(sheet, label, inputCell(planned?.share ?? null, rule, name));
  const isInOrder = f`IF(COUNT(${plannedShare},${asked.done})=2,${plannedShare}>=${asked.done},TRUE)`;
  checks.check(plannedShare, name, rule);
  checks.together(isInOrder, plannedShare, text.shareBelowDone);
  return { ...asked, sigma, plannedShare, ...addGuardRow(target, `${OVERHAUL_PREFIX}errors`) };
}

const COLUMNS = ['present', 'needed', 'planned', 'best'] as const;
type ColumnKey = (typeof COLUMNS)[number];
const FIRST_COLUMN = 2;
/** Whole km would show a small network's work as 0. */
export const KM_FORMAT = '[>=100]#,##0;[>=1]0.00;0.000';

type VolumeCells = Readonly<Record<VolumeKey, CellRef<number | string>>>;

interface Volumes extends Readonly<Record<ColumnKey, VolumeCells>> {
  /** Conditions, for sound inputs. */
  readonly isMet: Formula;
  readonly isUnreachable: Formula;
}

export interface OverhaulPage {
  readonly book: Book;
  readonly study: OverhaulStudy;
  readonly inputs: Inputs;
  readonly volumes: Volumes;
}

/** What follows from the cell of a share, by row. The limit is a word where there is none. */
export function volumeFormulas(share: Ref, inputs: Inputs, noLimit: string): Record<VolumeKey, Formula> {
  const { done, sigma, residual, length } = inputs;
  return {
    share,
    x: tail(share, done),
    limit: f`IF(${share}=${done},${noLimit},${LIMIT(share, done, sigma)})`,
    rate: RATE(share, done, sigma, residual),
    km: f`${share}*${length}`,
    kmNew: f`(${share}-${done})*${length}`,
  };
}

export function addVolumes(book: Book, sheet: Sheet, study: OverhaulStudy, inputs: Inputs): Volumes {
  const { lang } = book;
  const text = overhaulReportText[lang];
  const { guard, target, done, sigma, residual, plannedShare } = inputs;
  sheet.addGap();
  addHeaderRow(sheet, [text.results, sheetText[lang].symbol, ...COLUMNS.map((key) => text.volumes[key])]);
  const rows = recordOf(VOLUME_KEYS, (key) => {
    const { name, symbol, unit } = volumeTerms[lang][key];
    return sheet.addRow(caption(withUnit(name, unit)), caption(symbol, STYLES.centered))[0].row;
  });

  const putColumn = (column: ColumnKey, shareFormula: Formula): VolumeCells => {
    const volume: Volume | undefined = study[column];
    const put = (key: VolumeKey, formula: Formula): CellRef<number | string> =>
      sheet.put(rows[key], FIRST_COLUMN + COLUMNS.indexOf(column), {
        value: volume ? (volume[key] ?? text.noLimit) : NO_RESULT,
        formula,
        style: { ...formatted(key.startsWith('km') ? KM_FORMAT : decimals(6)), bold: column === 'needed' },
        name: `${OVERHAUL_PREFIX}${column}_${key}`,
      });
    const share = put('share', guard.result(shareFormula));
    const formulas = volumeFormulas(share, inputs, text.noLimit);
    const isUsable = f`IF(${guard.errors}=0,N(${share})>=${done},FALSE)`;
    return recordOf(VOLUME_KEYS, (key) =>
      key === 'share' ? share : put(key, f`IF(${isUsable},${formulas[key]},${NO_RESULT})`),
    );
  };

  const present = putColumn('present', done);
  const planned = putColumn('planned', f`IF(ISNUMBER(${plannedShare}),${plannedShare},${NO_RESULT})`);
  const best = putColumn('best', f`${done}/MAX(${done},1-EXP(-(${residual}^2)/2))`);
  const highest = f`${target}*(1+${REACH_TOLERANCE})`;
  const isMet = f`${present.rate}<=${highest}`;
  const isUnreachable = f`${best.rate}>${highest}`;
  const searched = book.style === 'native' ? addSearchSheet(book, study, inputs, best.share) : undefined;
  const found = call('OVERHAUL.SHARE', [target, done, sigma, residual], searched);
  const needed = putColumn('needed', f`IF(${isMet},${done},IF(${isUnreachable},${NO_RESULT},${found}))`);
  return { present, needed, planned, best, isMet, isUnreachable };
}

/** The share for the target has no closed form. In built-in functions it stays live as a table of halvings, whose last cell is returned. */
function addSearchSheet(book: Book, { parameters }: OverhaulStudy, inputs: Inputs, bestShare: Ref): Ref {
  const text = overhaulReportText[book.lang];
  const { guard, target, done, sigma, residual } = inputs;
  const sheet = book.addSheet(text.sheets.search, [8, 20, 20, 20, 20], { onePage: true });
  addTitle(sheet, text.searchTitle);
  addRemark(sheet, text.searchHint);
  let ends: [low: Formula, high: Formula] = [done, bestShare];
  const steps = addRows(sheet, text.searchColumns, bisection(parameters.target, parameters), (row, step, index) => {
    row.live(index + 1);
    const [low, high] = [row.live(step.low, ends[0], fixed(12)), row.live(step.high, ends[1], fixed(12))];
    const middle = row.live(step.middle, f`(${low}+${high})/2`, fixed(12));
    const rate = row.live(step.rate, RATE(middle, done, sigma, residual), fixed(12));
    ends = [f`IF(${rate}>${target},${middle},${low})`, f`IF(${rate}>${target},${high},${middle})`];
    return { low, high, rate };
  });
  const last = itemAt(steps, steps.length - 1);
  markVoid(sheet, span(itemAt(steps, 0).low, last.rate), guard);
  return last.high;
}
