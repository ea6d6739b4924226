/** Residual life beside the state, for steel rows that have the damage counts. */
import { severityOf } from '../../../core/condition/state';
import { assessLife, type LifeResult } from '../../../core/life/assess';
import { disagreementOf, FIRST_ALARMING_STATE, lifeSectionOf } from '../../../core/life/beside-condition';
import type { LifeSettings } from '../../../core/life/parameters';
import { DAMAGE_KEYS, type ByDamage } from '../../../core/life/rates';
import { recordOf } from '../../../core/lists';
import { withUnit } from '../../../i18n/condition/terms';
import { disagreementNames, lifeText, lifeVerdictNames } from '../../../i18n/life/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { NO, YES } from '../../common/inputs';
import { decimals, formatted, STYLES } from '../../common/theme';
import {
  basisValue,
  inputFormulas,
  lifeValue,
  resultFormulas,
  type InputFormulas,
  type LifeTables,
} from '../../life/formulas';
import { f, join, type Formula } from '../../model/formula';
import type { Value } from '../../model/model';
import type { SheetRow } from '../shape';
import { LOOKS, type Column, type Entry, type Look, type RowCells, type Setup } from './column';

const SIZE_KEYS = ['diameter', 'wall'] as const;

/** Undefined unless the row has its size and all four counts: a missing count read as 0 would overstate the life. */
export function lifeOf({ section, life }: SheetRow, settings: LifeSettings): LifeResult | undefined {
  const isComplete =
    DAMAGE_KEYS.every((key) => life?.[key] !== undefined) && SIZE_KEYS.every((key) => section.facts[key] !== undefined);
  const lifeSection = isComplete ? lifeSectionOf(section, life as ByDamage) : undefined;
  return lifeSection && assessLife(lifeSection, settings);
}

function fromInputs(row: RowCells, tables: LifeTables): InputFormulas {
  const unlessNo = (key: string): Formula => f`IF(IFERROR(${row.input(key)}=${NO},FALSE),${NO},${YES})`;
  const numbers = recordOf([...SIZE_KEYS, ...DAMAGE_KEYS], (key) => row.input(key));
  const site = { inSettlement: unlessNo('builtUp'), corrosive: unlessNo('corrosive'), stray: unlessNo('stray') };
  return inputFormulas({ ...numbers, ...site }, tables, row.setup.lang);
}

type LifeCell = readonly [value: (life: LifeResult, entry: Entry) => Value, formula: (row: RowCells) => Formula];

/** `beside` go next to the state, and `working` with the rest of the calculation. */
export function lifeColumns({ tables: { life: tables }, lang }: Setup): { beside: Column[]; working: Column[] } {
  if (!tables) return { beside: [], working: [] };
  const text = lifeText[lang];
  const column = (key: string, heading: string, look: Look, [value, formula]: LifeCell, otherwise = ''): Column => ({
    key: `life.${key}`,
    heading,
    ...look,
    value: (entry) =>
      entry.life ? value(entry.life, entry) : entry.assessment.section.kind === 'steel' ? otherwise : null,
    formula: (row) => {
      if (row.profile.kind !== 'steel') return undefined;
      const numbers = [...SIZE_KEYS, ...DAMAGE_KEYS].map((input) => row.input(input));
      return row.judged(f`IF(COUNT(${join(',', numbers)})=${numbers.length},${formula(row)},${otherwise})`);
    },
  });
  const results = (row: RowCells): ReturnType<typeof resultFormulas> =>
    resultFormulas(row.cell('life.rate'), row.cell('life.shape'), tables, lang);
  const disagreement = ({ cell }: RowCells): Formula => {
    const stateAlarms = f`${cell('level')}>${severityOf(FIRST_ALARMING_STATE)}`;
    const lifeAlarms = f`${cell('life.verdict')}=${lifeVerdictNames[lang].needed}`;
    const names = disagreementNames[lang];
    return f`IF(${stateAlarms},IF(${lifeAlarms},"",${names['state-stricter']}),IF(${lifeAlarms},${names['life-stricter']},""))`;
  };
  const disagreementValue = ({ verdict }: LifeResult, { result }: Entry): string => {
    const found = disagreementOf(result.state, verdict);
    return found ? disagreementNames[lang][found] : '';
  };
  const years = { width: 13, style: formatted(decimals(1), STYLES.centered) };
  const { noLifeData } = registerSheetText[lang];
  const yearsLeft: LifeCell = [(life) => lifeValue(life, lang), (row) => results(row).life];
  const verdict: LifeCell = [(life) => lifeVerdictNames[lang][life.verdict], (row) => results(row).verdict];
  const fromRow = (key: 'shape' | 'rate' | 'basis', look: Look, value: LifeCell[0]): Column =>
    column(key, text[key], look, [value, (row) => fromInputs(row, tables)[key]]);
  return {
    beside: [
      column('life', withUnit(text.life, text.years), years, yearsLeft, noLifeData),
      column('disagreement', text.disagreement, { ...LOOKS.text, width: 22 }, [disagreementValue, disagreement]),
    ],
    working: [
      fromRow('shape', LOOKS.flag, (life) => life.shape),
      fromRow('rate', LOOKS.rate, (life) => life.rate),
      fromRow('basis', LOOKS.state, (life) => basisValue(life, lang)),
      column('verdict', `${text.life}: ${text.verdict.toLowerCase()}`, LOOKS.line, verdict),
    ],
  };
}
