/** The columns of measurements, which a survey or the register may have, and the register's counts from before the log. */
import { NOT_NEGATIVE } from '../../core/limits';
import { FAILURE_KINDS, type FailureKind } from '../../core/records/events';
import { MEASURED_FACTS, NORM_KEYS, type NormKey } from '../../core/records/norms';
import { recordColumnLabels } from '../../i18n/records/terms';
import { parseNumber } from '../cells';
import type { GridCell } from '../grid';
import { isAnswerWord } from '../table/answers';
import type { ColumnSpec } from '../table/columns';

const MEASURED = 'величин измерен замер фактическ минимальн изоляц изол$ покрыти защитн coating measured';
const OF_METAL = `${MEASURED} металл стал metal impact kcu$ kcv$`;

const MEASUREMENTS: Readonly<Record<NormKey, Partial<ColumnSpec>>> = {
  adhesion: { unit: 'MPa', headings: [{ needs: 'адгез|adhesion', may: `${MEASURED} сдвиг`, vague: 1.5 }] },
  resistance: {
    unit: 'ohm*m2',
    headings: [
      { needs: 'перех сопр', may: `${MEASURED} эл$ электрическ`, vague: 1.5 },
      { needs: 'сопр|resistance изол|покрыти|coating', may: MEASURED, vague: 1.5 },
      { needs: 'rпер|rп$|resistance', may: MEASURED, vague: 1.5 },
    ],
  },
  protection: {
    limits: { min: 0, max: 100 },
    unit: '%',
    usual: { above: 1 },
    // A cell that shows 97 % holds 0.97.
    unitByCells: (cells) => (numbersIn(cells).some((value) => value > 1) ? '%' : 'share'),
    headings: [
      {
        needs: 'защищ|эхз$|protection',
        may: `${MEASURED} времен средств электрохим защит cathodic time under %`,
        vague: 1.5,
      },
    ],
  },
  toughness: { unit: 'J/cm2', headings: [{ needs: 'вязк|kcu$|kcv$|toughness', may: `${OF_METAL} уд`, vague: 1.5 }] },
  soilResistivity: {
    unit: 'ohm*m',
    headings: [
      { needs: 'сопр|resistivity грунт|почв|soil', may: `${MEASURED} уд эл$ электрическ` },
      { needs: 'уэс$|ρ', may: `${MEASURED} грунт почв` },
    ],
  },
};

const numbersIn = (cells: readonly GridCell[]): number[] =>
  cells.flatMap((cell) => parseNumber(typeof cell === 'string' ? cell.replace(/\s*[%a-zа-я].*$/i, '') : cell) ?? []);

/** 0 and 1 are also how people write no and yes. */
const holdsMeasurements = (cells: readonly GridCell[]): boolean => numbersIn(cells).some((n) => n !== 0 && n !== 1);

/** One heading, such as «Адгезия», may stand over answers or over measurements. The cells tell which. */
export function measuredTwinOf(answerKey: string): ColumnSpec['twin'] {
  const key = NORM_KEYS.find((norm) => MEASURED_FACTS[norm].key === answerKey && norm !== 'soilResistivity');
  return key && { key, fits: holdsMeasurements };
}

/** `holdsAnswers` tells a column that is headed as a measurement and filled in with answers. */
function measurementColumns(holdsAnswers: (cells: readonly GridCell[]) => boolean): ColumnSpec[] {
  return NORM_KEYS.map((key) => ({
    key,
    type: 'number',
    label: (lang) => recordColumnLabels[lang][key],
    limits: NOT_NEGATIVE,
    twin: key === 'soilResistivity' ? undefined : { key: MEASURED_FACTS[key].key, fits: holdsAnswers },
    ...MEASUREMENTS[key],
  }));
}

export const REGISTER_MEASUREMENTS = measurementColumns((cells) => !holdsMeasurements(cells));
export const SURVEY_MEASUREMENTS = measurementColumns(
  (cells) => numbersIn(cells).length === 0 && cells.some((cell) => typeof cell === 'string' && isAnswerWord(cell)),
);

export const beforeKey = (kind: FailureKind): `${FailureKind}Before` => `${kind}Before`;

const BEFORE_WORDS: Readonly<Record<FailureKind, string>> = { skp: 'скп$', pip: 'пип$' };

export const BEFORE_COLUMNS = FAILURE_KINDS.map((kind): ColumnSpec => ({
  key: beforeKey(kind),
  type: 'count',
  label: (lang) => recordColumnLabels[lang][beforeKey(kind)],
  headings: [{ needs: `${BEFORE_WORDS[kind]} до$ журнал`, may: 'начал ведени кол$ количеств числ шт$ выявлен' }],
}));
