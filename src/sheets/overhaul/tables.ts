/** The live tables behind the four figures. */
import { recordOf } from '../../core/lists';
import { CURVE_STEPS, densityCurves, shareCurve, SIGMAS_SHOWN } from '../../core/overhaul/study';
import { rateDensity } from '../../core/overhaul/rate';
import { withUnit } from '../../i18n/condition/terms';
import { overhaulReportText, volumeTerms } from '../../i18n/overhaul/report';
import { addHeaderRow, addHeading, addRemark, addTitle, header } from '../common/blocks';
import { decimals, formatted } from '../common/theme';
import { markVoid } from '../common/working-sheet';
import { columnOf, f, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { DENSITY, RATE } from './calls';
import type { OverhaulPage } from './conclusion';
import { KM_FORMAT, volumeFormulas } from './volumes';

export const TABLE_WIDTHS = [17, 17, 17, 17, 17, 17];

type Points = Readonly<Record<'x' | 'y', Ref>>;

export interface FigureTables {
  /** The point shown. Its limit is the end of the axis where there is none. */
  readonly shown: Readonly<Record<'share' | 'limit' | 'rate', Ref>>;
  readonly limitLine: Points;
  /** The share of the point on the curve of limits. With no limit it lies off the axis, since text would draw as 0. */
  readonly limitShare: Ref;
  readonly densities: Readonly<Record<'whole' | 'kept' | 'repaired', Points>>;
  readonly byShare: Readonly<Record<'share' | 'limit' | 'rate' | 'paperRate' | 'target', Ref>>;
}

const FINE = formatted(decimals(6));
const OFF_AXIS = -1;

const cell = <V extends number | string>(value: V, formula: Formula): CellSpec<V> => ({ value, formula, style: FINE });

function addShown(sheet: Sheet, page: OverhaulPage): Pick<FigureTables, 'shown' | 'limitLine' | 'limitShare'> {
  const { lang, study, inputs, volumes } = page;
  const [text, terms] = [overhaulReportText[lang], volumeTerms[lang]];
  const { planned, needed, best } = volumes;
  const { sigma } = inputs;
  const chosen = (key: 'share' | 'limit' | 'rate'): Formula =>
    f`IF(ISNUMBER(${planned.rate}),${planned[key]},IF(ISNUMBER(${needed.rate}),${needed[key]},${best[key]}))`;
  addHeading(sheet, text.shown);
  addRemark(sheet, text.figuresHint);
  addHeaderRow(sheet, [
    terms.share.name,
    terms.rate.name,
    terms.limit.name,
    text.limitLine,
    text.density,
    text.limitShare,
  ]);
  const [share, rate, limit] = sheet.addRow(
    cell(study.shown.share, chosen('share')),
    cell(study.shown.rate, chosen('rate')),
    cell(study.shown.limit ?? text.noLimit, chosen('limit')),
  );
  const cutAt = study.shown.limit ?? SIGMAS_SHOWN * sigma.value;
  const cut = sheet.put(share.row, 3, cell(cutAt, f`IF(ISNUMBER(${limit}),${limit},${SIGMAS_SHOWN}*${sigma})`));
  const height = f`IF(ISNUMBER(${limit}),${DENSITY(cut, sigma)},0)`;
  sheet.put(share.row, 4, cell(study.shown.limit === undefined ? 0 : rateDensity(cutAt, sigma.value), height));
  const onAxis = study.shown.limit === undefined ? OFF_AXIS : share.value;
  const limitShare = sheet.put(share.row, 5, cell(onAxis, f`IF(ISNUMBER(${limit}),${share},${OFF_AXIS})`));
  sheet.putRow(sheet.nextRow++, 3, [cell(cutAt, cut), { value: 0, style: FINE }]);
  const limitLine = { x: sheet.at(cut.row, 3, 2), y: sheet.at(cut.row, 4, 2) };
  return { shown: { share, rate, limit: cut }, limitLine, limitShare };
}

function addDensities(sheet: Sheet, page: OverhaulPage, cut: Ref): FigureTables['densities'] {
  const { lang, study, inputs } = page;
  const text = overhaulReportText[lang];
  const { sigma } = inputs;
  const end = f`${SIGMAS_SHOWN}*${sigma}`;
  const curves = densityCurves(sigma.value, study.shown.limit);
  const rateAt = {
    whole: (part: Formula) => f`${end}*${part}`,
    kept: (part: Formula) => f`${cut}*${part}`,
    repaired: (part: Formula) => f`${cut}+MAX(0,${end}-${cut})*${part}`,
  };
  addHeading(sheet, text.densityTable);
  sheet.addRow(...[text.allSections, text.kept, text.repaired].map((name) => header(name, { columns: 2 })));
  addHeaderRow(sheet, ['λ', 'f(λ)', 'λ', 'f(λ)', 'λ', 'f(λ)']);
  const table = sheet.at(sheet.nextRow, 0, CURVE_STEPS + 1, TABLE_WIDTHS.length);
  sheet.nextRow += table.rows;
  return recordOf(['whole', 'kept', 'repaired'] as const, (key, index) => {
    curves[key].forEach(([value, density], step) => {
      const rate = sheet.put(table.row + step, 2 * index, cell(value, rateAt[key](f`${step}/${CURVE_STEPS}`)));
      sheet.put(rate.row, rate.column + 1, cell(density, DENSITY(rate, sigma)));
    });
    return { x: columnOf(table, 2 * index), y: columnOf(table, 2 * index + 1) };
  });
}

function addShares(sheet: Sheet, page: OverhaulPage): FigureTables['byShare'] {
  const { lang, study, inputs } = page;
  const [text, terms] = [overhaulReportText[lang], volumeTerms[lang]];
  const { done, sigma, target } = inputs;
  sheet.page = { breaksBefore: [sheet.nextRow] };
  addHeading(sheet, text.shareTable);
  const km = withUnit(terms.km.name, terms.km.unit);
  addHeaderRow(sheet, [terms.share.name, terms.limit.name, terms.rate.name, text.paperOnly, text.target, km]);
  const table = sheet.at(sheet.nextRow, 0, CURVE_STEPS + 1, TABLE_WIDTHS.length);
  shareCurve(study.parameters).forEach((point, step) => {
    const [share] = sheet.addRow(cell(point.share, f`MIN(1,${done}+(1-${done})*(${step}/${CURVE_STEPS})^2)`));
    const formulas = volumeFormulas(share, inputs, text.noLimit);
    sheet.putRow(share.row, 1, [
      cell(point.limit ?? text.noLimit, formulas.limit),
      cell(point.rate, formulas.rate),
      cell(point.paperRate, RATE(share, done, sigma, 0)),
      cell(target.value, target),
      { ...cell(point.km, formulas.km), style: formatted(KM_FORMAT) },
    ]);
  });
  return recordOf(['share', 'limit', 'rate', 'paperRate', 'target'] as const, (_, index) => columnOf(table, index));
}

export function fillTables(sheet: Sheet, page: OverhaulPage): FigureTables {
  addTitle(sheet, overhaulReportText[page.lang].sheets.tables);
  const point = addShown(sheet, page);
  const tables = { ...point, densities: addDensities(sheet, page, point.shown.limit), byShare: addShares(sheet, page) };
  markVoid(sheet, sheet.at(1, 0, sheet.nextRow - 1, TABLE_WIDTHS.length), page.inputs.guard);
  return tables;
}
