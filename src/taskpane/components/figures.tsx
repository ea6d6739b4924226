import type { VNode } from 'preact';
import type { Assessment } from '../../core/condition/assess';
import { ACT_DECIMALS } from '../../i18n/acts/act';
import { stateNames } from '../../i18n/condition/terms';
import { formatDate, formatFixed, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { sectionText } from '../../i18n/condition/pane';
import { usePane } from '../context';
import { Results, type ResultRow } from './results';

/** As the standard's tables print them. */
const DECIMALS = { ...ACT_DECIMALS, score: 3 };

function figuresOf({ outcome, possible: [min, max], due, overdue }: Assessment, lang: Lang): ResultRow[] {
  const { figures, rub, overdue: overdueSince } = sectionText[lang];
  const rows: ResultRow[] = [
    { label: figures.bgp, value: formatFixed(outcome.bgp, DECIMALS.score, lang) },
    { label: figures.ksv, value: formatNumber(outcome.ksv, lang) },
    { label: figures.bsv, value: formatFixed(outcome.bsv, DECIMALS.score, lang) },
    { label: figures.pavTc, value: formatFixed(outcome.tc.pav, DECIMALS.probability, lang) },
    { label: figures.pavPr, value: formatFixed(outcome.pr.pav, DECIMALS.probability, lang) },
    { label: figures.rtc, value: formatFixed(outcome.rtc, DECIMALS.risk, lang), unit: rub },
    { label: figures.rpr, value: formatFixed(outcome.rpr, DECIMALS.risk, lang), unit: rub },
  ];
  const states = stateNames[lang];
  if (min !== max) rows.push({ label: figures.range, value: `${states[min]} — ${states[max]}` });
  const date = due && formatDate(due, lang);
  if (date) rows.push({ label: figures.due, value: overdue ? overdueSince(date) : date });
  return rows;
}

/** The scores, probabilities and risks of one section. */
export function Figures({ assessment }: { assessment: Assessment }): VNode {
  return <Results rows={figuresOf(assessment, usePane().lang)} />;
}
