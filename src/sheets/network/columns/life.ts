/** Residual life beside the state, for steel rows that have the damage counts. */
import { severityOf } from '../../../core/condition/state';
import { assessLife, type LifeResult } from '../../../core/life/assess';
import { disagreementOf, FIRST_ALARMING_STATE, lifeSectionOf } from '../../../core/life/beside-condition';
import type { LifeSettings } from '../../../core/life/parameters';
import { isSizeKey, RATE_KEYS, type ByDamage } from '../../../core/life/rates';
import { recordOf } from '../../../core/lists';
import { withUnit } from '../../../i18n/condition/terms';
import {
  disagreementNames,
  lifeResultTerms,
  lifeText,
  lifeVerdictNames,
  type ResultKey,
} from '../../../i18n/life/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { NO, YES } from '../../common/inputs';
import { fixed, STYLES } from '../../common/theme';
import { resultFormulas, resultValue, type LifeTables } from '../../life/formulas';
import { f, join, type Formula } from '../../model/formula';
import type { Value } from '../../model/model';
import type { SheetRow } from '../shape';
import { LOOKS, type Column, type Entry, type Look, type RowCells, type Setup } from './column';

/** Undefined unless the row has its size and all four counts: a missing count read as 0 would overstate the life. */
export function lifeOf({ section, life }: SheetRow, settings: LifeSettings): LifeResult | undefined {
  const isComplete = RATE_KEYS.every((key) => (isSizeKey(key) ? section.facts[key] : life?.[key]) !== undefined);
  const lifeSection = isComplete ? lifeSectionOf(section, life as ByDamage) : undefined;
  return lifeSection && assessLife(lifeSection, settings);
}

function resultsOf(row: RowCells, tables: LifeTables): Record<ResultKey, Formula> {
  const unlessNo = (key: string): Formula => f`IF(IFERROR(${row.input(key)}=${NO},FALSE),${NO},${YES})`;
  const site = { inSettlement: unlessNo('builtUp'), corrosive: unlessNo('corrosive'), stray: unlessNo('stray') };
  const law = { rate: row.cell('life.rate'), shape: row.cell('life.shape') };
  return resultFormulas({ ...recordOf(RATE_KEYS, (key) => row.input(key)), ...site, ...law }, tables, row.setup.lang);
}

type LifeCell = readonly [value: (life: LifeResult, entry: Entry) => Value, formula: (row: RowCells) => Formula];

/** `beside` go next to the state, and `working` with the rest of the calculation. */
export function lifeColumns({ tables: { life: tables }, lang }: Setup): { beside: Column[]; working: Column[] } {
  if (!tables) return { beside: [], working: [] };
  const terms = lifeResultTerms[lang];
  const column = (key: string, heading: string, look: Look, [value, formula]: LifeCell, otherwise = ''): Column => ({
    key: `life.${key}`,
    heading,
    ...look,
    value: (entry) =>
      entry.life ? value(entry.life, entry) : entry.assessment.section.kind === 'steel' ? otherwise : null,
    formula: (row) => {
      if (row.profile.kind !== 'steel') return undefined;
      const numbers = RATE_KEYS.map((input) => row.input(input));
      return row.judged(f`IF(COUNT(${join(',', numbers)})=${numbers.length},${formula(row)},${otherwise})`);
    },
  });
  const result = (key: ResultKey, look: Look, heading = withUnit(terms[key].name, terms[key].unit)): Column => {
    const cell: LifeCell = [(life) => resultValue(life, key, lang), (row) => resultsOf(row, tables)[key]];
    return column(key, heading, look, cell, key === 'life' ? registerSheetText[lang].noLifeData : '');
  };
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
  return {
    beside: [
      result('life', { width: 13, style: fixed(1, STYLES.centered) }),
      column('disagreement', lifeText[lang].disagreement, { ...LOOKS.text, width: 22 }, [
        disagreementValue,
        disagreement,
      ]),
    ],
    working: [
      result('shape', LOOKS.flag),
      result('rate', LOOKS.rate),
      result('basis', LOOKS.state),
      result('verdict', LOOKS.line, `${terms.life.name}: ${terms.verdict.name.toLowerCase()}`),
    ],
  };
}
