/** The synthetic company of `examples/company`, as the sheets of one workbook. */
import acts from '../../../../examples/company/acts.csv';
import log from '../../../../examples/company/log.csv';
import register from '../../../../examples/company/register.csv';
import surveys from '../../../../examples/company/surveys.csv';
import { keysOf } from '../../../core/lists';
import type { Lang } from '../../../i18n/language';
import { recordsPaneText } from '../../../i18n/records/pane';
import { recordTableNames } from '../../../i18n/records/terms';
import type { Picked } from '../../tables/origin';

const TABLES = { register, log, surveys, acts };

/** Those files quote nothing. */
const cellsOf = (text: string): string[][] =>
  text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(';'));

export function pickSample(lang: Lang): Picked {
  const grids = keysOf(TABLES).map((name) => ({ name: recordTableNames[lang][name], cells: cellsOf(TABLES[name]) }));
  return { origin: { from: 'file', name: recordsPaneText[lang].sampleName }, grids };
}
