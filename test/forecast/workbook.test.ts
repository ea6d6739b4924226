import { buildForecast } from '../../src/sheets/forecast';
import { SAMPLE } from '../network/support';
import { SAMPLE_ARGS, sampleCompany } from '../records/sample';
import { AS_OF } from '../records/support';
import { gasrisk } from '../support/cli';
import { expectAgreesWithModel, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';

test('each section’s forecast follows from the parameters that the command prints', async () => {
  const { fits, sections, notes } = (
    await gasrisk(['forecast', ...SAMPLE_ARGS.slice(0, 3), '--as-of', AS_OF, '--json'])
  ).json();
  const [{ kind, shape, intercept, slope, leaks, observed }] = fits;
  expect([fits.length, kind]).toEqual([1, 'steel']);
  for (const section of sections) {
    const usual = Math.exp(intercept + slope * Math.log(1 + section.age));
    const length = section.leaks / (5 * section.rate);
    expect(section.rate).toBeCloseTo(
      (usual * (shape + section.observed)) / (shape + usual * length * section.years),
      10,
    );
  }
  const total = (key) => sections.reduce((all, section) => all + section[key], 0);
  expect([total('observed'), total('leaks')]).toEqual([observed, expect.closeTo(leaks, 8)]);
  expect(notes).toContainEqual(expect.objectContaining({ kind: 'pe', message: expect.stringContaining('меньше 30') }));
});

test('with no log the command says that it needs one', async () => {
  const { status, stderr } = await gasrisk(['forecast', SAMPLE, '--json']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('нужен журнал')]);
});

describeWith(['libreoffice'], 'the forecast’s workbook', () => {
  test('recalculates to the core’s values', async () => {
    const study = await sampleCompany();
    const book = buildForecast(study, { style: 'native', lang: 'ru', asOf: AS_OF });
    const [recalculated] = await recalculate([book]);
    expect(expectAgreesWithModel(book, recalculated)).toBeGreaterThan(2 * study.forecast.pipes.size);
  });
});
