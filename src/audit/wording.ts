/** An audit's report in words, for the pane and the command alike. */
import { columnLetters } from '../core/address';
import type { State } from '../core/condition/state';
import { auditText, gapText, ruleText } from '../i18n/audit/report';
import { stateNames } from '../i18n/condition/terms';
import { formatNumber, quoteValue } from '../i18n/format';
import type { Lang } from '../i18n/language';
import {
  isBound,
  isConfirmed,
  leavesStateOpen,
  type AuditReport,
  type Finding,
  type Gap,
  type SectionVerdict,
  type Shown,
} from './findings';
import type { Spot } from './spot';

export const addressOf = ({ row, column }: Spot): string => `${columnLetters(column)}${row + 1}`;
export const placeOf = (spot: Spot): string => `${spot.sheet.name}!${addressOf(spot)}`;

/** Enough digits to tell a wrong figure from the right one, without the noise of the last ones. */
const SHOWN_DIGITS = 10;

export function showValue(value: Shown, lang: Lang): string {
  const text = auditText[lang];
  if (value === null) return text.empty;
  if (typeof value === 'number') return formatNumber(Number(value.toPrecision(SHOWN_DIGITS)), lang);
  if (typeof value === 'boolean') return value ? text.yes : text.no;
  if (typeof value === 'string') return quoteValue(value, lang);
  return 'state' in value ? stateNames[lang][value.state] : value.join(', ');
}

export function describeRule({ rule, other, typedOver }: Finding, lang: Lang): string {
  const text = auditText[lang];
  const remarks = [other && text.compare(placeOf(other)), typedOver && rule !== 'typed-over' && text.typedOver];
  return [ruleText[lang][rule], ...remarks].filter(Boolean).join(' ');
}

export function describeValues({ found, expected, rule }: Finding, lang: Lang): string {
  const text = auditText[lang];
  const shown = showValue(found, lang);
  if (rule === 'weights-sum') return text.total(shown, showValue(expected, lang));
  return expected === null
    ? text.valueOnly(shown)
    : text[isBound(rule) ? 'bound' : 'values'](shown, showValue(expected, lang));
}

const describeApproved = (state: State | undefined, lang: Lang): string | undefined =>
  state && auditText[lang].approvedState(stateNames[lang][state]);

export function describeEffect({ changesState, rule, approvedState }: Finding, lang: Lang): string {
  const text = auditText[lang];
  const approved = describeApproved(approvedState, lang);
  if (changesState) return [text.changesState, approved].join(' ').trim();
  return approved ?? (leavesStateOpen(rule) ? text.mayChangeState : text.keepsState);
}

const PLACES_LISTED = 6;

export function describeGap({ code, spots, expected, approvedState }: Gap, lang: Lang): string {
  const places = spots
    .slice(0, PLACES_LISTED)
    .map((spot, index) => (spots[index - 1]?.sheet.name === spot.sheet.name ? addressOf(spot) : placeOf(spot)));
  if (spots.length > PLACES_LISTED) places.push(auditText[lang].more(spots.length - PLACES_LISTED));
  const source = code === 'own-constant' || code === 'own-prices' ? 'published' : 'expected';
  const value = expected !== undefined && auditText[lang][source](showValue(expected, lang));
  const message = [gapText[lang][code], value, describeApproved(approvedState, lang)].filter(Boolean).join(' ');
  return places.length > 0 ? `${places.join(', ')}: ${message}` : message;
}

export function describeVerdict({ at, found, corrected, recomputed }: SectionVerdict, lang: Lang): string {
  const [text, names] = [auditText[lang], stateNames[lang]];
  const place = at.sheet.name;
  if (!corrected) return text.openVerdict(place, names[found]);
  const verdict =
    found === corrected ? text.sameVerdict(place, names[found]) : text.verdict(place, names[found], names[corrected]);
  return recomputed ? `${verdict} ${text.recomputed(names[recomputed])}` : verdict;
}

export function headlineOf(report: AuditReport, lang: Lang): string {
  const { findings, checked } = report;
  const text = auditText[lang];
  if (findings.length > 0) return text.found(findings.length);
  if (checked === 0) return text.unrecognised;
  return isConfirmed(report) ? text.none : text.unconfirmed;
}
