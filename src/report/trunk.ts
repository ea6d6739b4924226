/** A trunk line: its failure rates, the plan for a site, and what each building needs. */
import { itemAt } from '../core/lists';
import { endOf, startOf } from '../core/trunk/casings';
import { HOLES } from '../core/trunk/mchs';
import { METHODS, type Method } from '../core/trunk/parameters';
import type { Plan } from '../core/trunk/plan';
import { SIDES, type Pipeline, type Side } from '../core/trunk/rates';
import { quotedSetback } from '../core/trunk/search';
import { countOverLimit, type Advice, type Study } from '../core/trunk/study';
import { formatFixed, formatScientific } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { caveatText } from '../i18n/trunk/caveats';
import { trunkPaneText } from '../i18n/trunk/pane';
import * as words from '../i18n/trunk/plan';
import { causeSheetText, factorSheetText, studySheetText } from '../i18n/trunk/sheets';
import { adviceNames, describeAdvice, describeOutcome, effectNames, studyText } from '../i18n/trunk/study';
import { costText, holeNames, methodNames, metresText, sideNames, units } from '../i18n/trunk/terms';
import { figures, group, headline, hint, list, note, table, type Cells, type Report, type Tone } from './model';

const bySide = (name: string, value: (side: Side) => string): Cells => [name, ...SIDES.map(value)];

export function scoredRates({ scored }: Pipeline, lang: Lang): Report {
  const text = factorSheetText[lang];
  return table(
    text.title,
    bySide('', (side) => sideNames[lang][side]),
    [
      bySide('B', (side) => formatFixed(scored[side].score, 4, lang)),
      bySide(text.basis, (side) => (scored[side].isTyped ? text.typed : text.fromScores)),
      bySide(`λ, ${units[lang].per1000Km}`, (side) => formatFixed(scored[side].rate, 7, lang)),
    ],
  );
}

export function holeRates({ byCause }: Pipeline, lang: Lang): Report {
  return table(
    causeSheetText[lang].title,
    bySide(`λ, ${units[lang].perMetre}`, (side) => sideNames[lang][side]),
    HOLES.map((hole) => bySide(holeNames[lang][hole], (side) => formatScientific(byCause[side].rates[hole], 5, lang))),
  );
}

const RISK_DIGITS = 4;
const numbered = ({ buildings }: Study, index: number): string => `${index + 1}.\u00A0${itemAt(buildings, index).name}`;

export function planHeadline(study: Study, plan: Plan, lang: Lang): Report {
  const [text, work] = [trunkPaneText[lang], words.describeWork(study, plan, lang)];
  const moves = plan.buildings.some(({ moveTo }) => moveTo !== undefined);
  if (!moves && plan.casings.length === 0) return headline('good', text.nothingNeeded, work);
  const title = plan.unpricedMoves > 0 ? text.unpricedPlan : text.planFor(costText(plan.cost, lang));
  return headline(moves ? 'poor' : 'fair', title, work);
}

export function planReport(study: Study, plan: Plan, lang: Lang): Report {
  const text = words.planText[lang];
  const casings = plan.casings.map((casing, index) => ({
    label: text.casing(index + 1),
    value: text.stretch(metresText(startOf(casing), lang), metresText(endOf(casing), lang), casing.length),
  }));
  const rows = plan.buildings.map(({ moveTo, risk }, index) => [
    numbered(study, index),
    moveTo === undefined ? text.stays : studyText[lang].moveTo(metresText(moveTo, lang)),
    formatScientific(risk, RISK_DIGITS, lang),
  ]);
  return group(
    text.title,
    figures([...words.describeTotals(plan, lang), ...casings]),
    table(text.title, [studyText[lang].name, text.decision, `${text.risk}, ${units[lang].perYear}`], rows),
    hint(words.describeSearch(study, lang)),
  );
}

const TONES: Readonly<Record<Advice, Tone>> = {
  nothing: 'good',
  casing: 'fair',
  compare: 'fair',
  move: 'poor',
  'only-move': 'bad',
};

/** Of a study with one building. */
export function buildingHeadline(study: Study, lang: Lang): Report {
  const { method } = study.pipeline.trunk;
  const { advice, casing = 0, effect } = itemAt(study.results[method].buildings, 0);
  const sentence = (each: Method): string =>
    `${studySheetText[lang].method(methodNames[lang][each])}. ${describeAdvice(study, each, 0, lang)}`;
  const verdicts = [sentence(method), METHODS.map((other) => other !== method && hint(sentence(other)))];
  if (effect === 'endangered') return headline('bad', effectNames[lang][effect], verdicts);
  const title = TONES[advice] === 'fair' ? trunkPaneText[lang].casingOf(casing) : adviceNames[lang][advice];
  return headline(TONES[advice], title, verdicts);
}

/** What each building would need if it stood alone, and how it fares under the studied casing. */
function methodReport(study: Study, method: Method, lang: Lang): Report {
  const [text, unit] = [studyText[lang], units[lang]];
  const { buildings, setback, casingForAll } = study.results[method];
  const risk = (label: string, value: number): string =>
    `${label}: ${formatScientific(value, RISK_DIGITS, lang)} ${unit.perYear}. `;
  const priced = (length: number): string =>
    `${length} ${unit.m}, ${costText(length * study.pipeline.trunk.casingCost, lang)}`;
  return group(
    studySheetText[lang].method(methodNames[lang][method]),
    list({
      items: [...buildings.entries()],
      line: ([index, own]) => ({
        text: describeAdvice(study, method, index, lang),
        remark:
          risk(text.riskBare, own.riskBare) +
          (study.casing > 0 ? risk(text.riskCased, own.risk) : '') +
          effectNames[lang][own.effect],
      }),
    }),
    buildings.length > 1 && `${text.casingForAll}: ${casingForAll === undefined ? text.none : priced(casingForAll)}`,
    `${text.setback}: ${formatFixed(quotedSetback(setback), 1, lang)} ${unit.m}`,
  );
}

/** How all the buildings fare under the studied casing, and each one's figures; the governing method's come first. */
export function buildingsReport(study: Study, lang: Lang): Report {
  const { method } = study.pipeline.trunk;
  return [
    note(countOverLimit(study) === 0 ? 'success' : 'warning', describeOutcome(study, lang)),
    [method, ...METHODS.filter((other) => other !== method)].map((each) => methodReport(study, each, lang)),
    hint(studyText[lang].beyondEnds),
  ];
}

export function caveatsReport(lang: Lang): Report {
  const { assumptionsTitle, screening, assumptions, misprintsTitle, misprints, source } = caveatText[lang];
  return [
    group(assumptionsTitle, screening, Object.values(assumptions)),
    group(misprintsTitle, Object.values(misprints)),
    hint(source),
  ];
}
