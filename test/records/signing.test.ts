/** The guide's year on a synthetic branch of 1500 sections: few questions, and every Act can be signed in the end. */
import { draftReasonsOf } from '../../src/core/condition/act';
import { toMeasure } from '../../src/core/network/summary';
import { pastOf } from '../../src/core/records/comparison';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { isOpen } from '../../src/input/questions';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { withAnswer } from '../../src/input/settings/json';
import { savedGrids } from '../network/saved-support';
import { companyFile, MADE_UP_NORMS, tableOf, studyFiles } from './support';

const AS_OF = '2026-12-31';
const open = async (name: string) => ({ name, grids: await openGrids(await pathSource(companyFile(name))) });
const drafts = ({ network }) => network.sections.flatMap((one) => draftReasonsOf(one, { confirmed: true }));

test('after answering, measuring and confirming, no Act stays a draft', async () => {
  const [register, log, surveys, acts] = await Promise.all(
    ['register.xlsx', 'log.xlsx', 'pits.xlsx', 'acts-2025.xlsx'].map(open),
  );
  let settings = DEFAULT_SETTINGS;
  let asked = 0;
  const answerAll = async (sources) => {
    for (;;) {
      const study = await studyFiles(sources, settings, AS_OF);
      const questions = study.questions.filter(isOpen);
      if (questions.length === 0) return study;
      asked += questions.length;
      for (const { kind, path } of questions)
        settings = withAnswer(settings, path, kind === 'norm' ? MADE_UP_NORMS[path[1]] : 'Решение комиссии');
    }
  };
  const answered = await answerAll({ register, log, surveys, acts });
  expect(asked).toBeLessThanOrEqual(12);
  const wanted = toMeasure(answered.network.sections);
  expect(wanted.length).toBeGreaterThan(20);
  expect(drafts(answered)).toEqual(wanted.map(() => 'decisive-unknowns'));

  const before = asked;
  const pits = wanted.map(({ result, keys }, at) => ({
    ...{ id: result.source.section.id, date: AS_OF },
    ...Object.fromEntries(keys.map((key, index) => [key, (at + index) % 3 === 0 ? 'нет' : 'да'])),
  }));
  const measured = await answerAll({
    ...{ register, log, acts, previous: { name: 'сеть.xlsx', grids: await savedGrids(answered, { style: 'values' }) } },
    surveys: { name: surveys.name, grids: [...surveys.grids, { name: 'Новые шурфы', cells: tableOf(pits) }] },
  });
  expect(measured.past).toMatchObject({ asOf: pastOf(answered.network).asOf });
  expect([asked - before, drafts(measured)]).toEqual([0, []]);
});
