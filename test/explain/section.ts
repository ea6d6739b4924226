/** A synthetic pipe with a log: of its 12 leaks the first lies in a stretch that was replaced, so 11 count. */
import { assessmentOf } from '../../src/core/network/network';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { AS_OF, PIPE, studyFiles, tableOf } from '../records/support';

const ANSWERS = {
  stray: 'нет',
  corrosive: 'да',
  builtUp: 'нет',
  crossings: 'нет',
  adhesionOk: 'да',
  resistanceOk: 'нет',
};
const MORE = { protectionOk: 'да', toughnessOk: 'нет данных', zoneViolations: 'нет' };
const REGISTER = ['A1', 'A2', 'A3'].map((id, index) => ({ ...PIPE, ...ANSWERS, ...MORE, id, length: 1.2 + index }));

const record = (date: string, event: string, count = 1) => ({ id: 'A1', date, event, count });
const LOG = [
  record('2005-03-01', 'СКП ПК1+50'),
  record('2010-06-01', 'Капремонт ПК1 - ПК2'),
  record('2018-04-02', 'СКП', 4),
  record('2023-07-14', 'СКП', 7),
  record('2024-01-20', 'ПИП', 10),
  { ...record('2024-02-20', 'СКП'), id: 'A2' },
];

export async function loggedStudy() {
  const [register, log] = [REGISTER, LOG].map((rows) => ({ grids: [{ cells: tableOf(rows) }] }));
  const study = await studyFiles({ register, log, logFrom: '1980-01-01' }, DEFAULT_SETTINGS, AS_OF);
  return { study, assessment: assessmentOf(study.network.sections[0], study.network) };
}
