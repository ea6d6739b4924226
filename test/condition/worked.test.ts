import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { RECOVERED_EXAMPLE } from '../../src/core/condition/published-example';
import { workedDocx } from '../../src/hosts/docx/worked';
import { workedCalculation } from '../../src/sheets/worked';
import { lineOf } from '../../src/sheets/worked/expression';
import { MADE_UP_PROFILES, madeUpSection } from '../support/made-up-profiles';
import { onCalculator, plain } from './calculator';
import { anySection, WORKED } from './sections';

const stepsOf = (section, profile = STEEL) => workedCalculation(assess(section, profile), 'ru').steps;
const resultOf = (steps, symbol) => plain(steps.find((step) => step.symbol === symbol).result);

function expectRepeatable(steps) {
  const computed = steps.filter(({ numbers }) => numbers.length > 0);
  expect(computed.length).toBeGreaterThanOrEqual(17);
  for (const { numbers, result } of computed) {
    const halfOfLastDigit = 0.5 * 10 ** -(plain(result).split('.')[1]?.length ?? 0);
    const miss = Math.abs(onCalculator(lineOf(numbers)) - Number(plain(result)));
    expect({ result, isRepeated: miss <= halfOfLastDigit * 1.001 }).toEqual({ result, isRepeated: true });
  }
}

test('the published example comes out to the kopeck, with its overrides shown', () => {
  const steps = stepsOf(RECOVERED_EXAMPLE);
  expect(Number(resultOf(steps, 'R^{тс}'))).toBeCloseTo(2612780.77, 2);
  expect(Number(resultOf(steps, 'R^{пр}'))).toBeCloseTo(2635786.03, 2);
  expect(steps.filter(({ source }) => source === 'Решение комиссии').length).toBeGreaterThan(0);
  expect(steps.at(-1)).toMatchObject({ title: 'Техническое состояние: Неработоспособное', result: '0,8 ≤ 0,9913 ≤ 1' });
  expectRepeatable(steps);
});

test('a step reads as the standard writes it', () => {
  const risk = stepsOf(WORKED).find(({ symbol }) => symbol === 'R^{тс}')!;
  expect(lineOf(risk.formula)).toBe(
    'L_{гп} · ΔT_{отс} · (З_{скп} · ω_{скп}^{тс} + З_{пип} · ω_{пип}^{тс}) + У_{ав} · P_{ав}^{тс}',
  );
  expect(risk.unit).toBe('руб.');
});

test('a calculator gives every result of any section from the digits shown', () => {
  fc.assert(
    fc.property(anySection, (section) => expectRepeatable(stepsOf(section))),
    { seed: 1, numRuns: 200 },
  );
});

test('a profile of the user’s own is worked too', () => {
  const steps = stepsOf(madeUpSection('pe'), MADE_UP_PROFILES.pe);
  expect(['B_{гп}', 'B_{гп}^{пр}', 'k_{св}'].map((symbol) => resultOf(steps, symbol))).toEqual(['6.2', '1.8', '9']);
  expectRepeatable(steps);
});

test('a ratio a hair from a threshold shows on which side it lies', () => {
  const { ratio } = assess(WORKED, STEEL).outcome;
  const ratioInoperable = Number(ratio.toFixed(4));
  const sides = stepsOf({ ...WORKED, parameters: { ratioInoperable } }).at(-1)!.result;
  const [low, middle, high] = sides.split(/[≤<]/).map((side) => Number(plain(side)));
  expect(low < middle && middle < high).toBe(true);
});

test('the document holds Word equations, and users’ text as text', async () => {
  const section = { ...WORKED, id: '<b>_{1}&', overrides: { ksv: 3 }, reason: 'x_{2} </w:t>' };
  const bytes = await workedDocx(assess(section, STEEL), { lang: 'ru', asOf: '2026-06-01' });
  const xml = new DOMParser().parseFromString(strFromU8(unzipSync(bytes)['word/document.xml']), 'text/xml');
  expect(xml.getElementsByTagName('m:oMath').length).toBeGreaterThanOrEqual(stepsOf(section).length);
  expect(xml.getElementsByTagName('m:f').length).toBeGreaterThan(0);
  expect(xml.documentElement!.textContent).toContain('Участок: <b>_{1}&');
  expect(xml.documentElement!.textContent).toContain('x_{2} </w:t>');
});
