/** The self-check as text to copy. It holds nothing from the user's workbook but two counts. */
import { itemAt } from '../../../core/lists';
import { VERSION } from '../../../core/version';
import { describeError } from '../../../i18n/errors';
import { formatFixed } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { listFinishes } from '../../../i18n/office/excel';
import { selfCheckText, type TrialKey } from '../../../i18n/office/self-check';
import type { SelfCheck } from './run';

type Mark = 'passed' | 'failed' | 'noted' | 'byHand';
type Line = readonly [Mark, string];

const SIGNS: Readonly<Record<Mark, string>> = { passed: '[+]', failed: '[!]', noted: '[i]', byHand: '[?]' };
/** Above any version that has been released. */
const NEWEST_MINOR = 30;
const markOf = (passed: boolean): Mark => (passed ? 'passed' : 'failed');

function versionOf(set: string): string {
  const minors = Array.from({ length: NEWEST_MINOR }, (_, index) => NEWEST_MINOR - index);
  const minor = minors.find((candidate) => Office.context.requirements.isSetSupported(set, `1.${candidate}`));
  return `${set} ${minor === undefined ? '—' : `1.${minor}`}`;
}

function hostLines(): Line[] {
  const { diagnostics, displayLanguage, contentLanguage } = Office.context;
  return [
    ['noted', `Excel ${diagnostics.version}, ${diagnostics.platform}, ${displayLanguage} / ${contentLanguage}`],
    ['noted', ['ExcelApi', 'CustomFunctionsRuntime', 'SharedRuntime'].map(versionOf).join(', ')],
  ];
}

function trialLines({ trials }: SelfCheck, keys: readonly TrialKey[], lang: Lang): Line[] {
  return trials
    .filter(({ trial }) => keys.includes(trial.key))
    .map(({ trial: { key, width = 1, passes }, row }) => {
      const first = itemAt(row, 0);
      const texts = row.slice(0, width).map(({ text }) => text);
      const shown = key === 'formula' ? `${first.local} → ${first.text}` : texts.join(' | ');
      return [passes ? markOf(passes(first, row)) : 'noted', `${selfCheckText[lang].trials[key]}: ${shown}`];
    });
}

function loadLine({ load }: SelfCheck, lang: Lang): Line {
  const text = selfCheckText[lang];
  if (!load) return ['failed', text.noLoad];
  const count = (value: number): string => formatFixed(value, 0, lang);
  const seconds = (ms: number): string => formatFixed(ms / 1000, 1, lang);
  const line = text.load(count(load.right), count(load.calls), seconds(load.writeMs), seconds(load.totalMs));
  return [markOf(load.right === load.calls), line];
}

export function reportOf(check: SelfCheck, lang: Lang): { text: string; failures: number } {
  const text = selfCheckText[lang];
  const { calls, dead } = check.existing;
  const { refused, notKept } = check;
  const keeping: Line = notKept ? ['failed', `${text.notKept} ${describeError(notKept, lang)}`] : ['passed', text.kept];
  const finishes: Line =
    refused.length > 0 ? ['failed', text.refused(listFinishes(refused, lang))] : ['passed', text.features];
  const trials = (...keys: TrialKey[]): Line[] => trialLines(check, keys, lang);
  const answers: Line[][] = [
    [...hostLines(), ...trials('function')],
    trials('blank', 'blankRefused', 'blankInRange', 'skipped', 'commaText', 'errorCell'),
    trials('formula', 'numberFormat', 'date', 'texts'),
    trials('refusal', 'russian', 'spill'),
    [[calls > 0 ? markOf(dead === 0) : 'noted', text.existing(String(calls), String(dead))], keeping],
    [finishes, loadLine(check, lang)],
  ];
  const sections = text.questions.map(({ title, byHand }, index) => {
    const lines = [...itemAt(answers, index), ...(byHand ? [['byHand', byHand] as const] : [])];
    return [`${index + 1}. ${title}`, ...lines.map(([mark, line]) => `${SIGNS[mark]} ${line}`)].join('\n');
  });
  return {
    text: [`${text.heading(VERSION)}\n${text.legend}`, ...sections].join('\n\n'),
    failures: answers.flat().filter(([mark]) => mark === 'failed').length,
  };
}
