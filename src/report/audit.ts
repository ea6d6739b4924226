/** An audit's findings, in words and as a report. */
import {
  isBound,
  isConfirmed,
  leavesStateOpen,
  type AuditReport,
  type Finding,
  type Gap,
  type SectionVerdict,
  type Shown,
} from '../audit/findings';
import { addressOf, placeOf } from '../audit/workbook';
import type { State } from '../core/condition/state';
import { auditText, gapText, ruleText } from '../i18n/audit/report';
import { noteText } from '../i18n/condition/notes';
import { stateNames } from '../i18n/condition/terms';
import { formatNumber, quoteValue } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { group, headline, list, type Line, type Report, type Tone } from './model';

/** Enough digits to tell a wrong figure from the right one, without the noise of the last ones. */
const SHOWN_DIGITS = 10;

export function showValue(value: Shown, lang: Lang): string {
  const text = auditText[lang];
  if (value === null) return text.empty;
  if (typeof value === 'number') return formatNumber(Number(value.toPrecision(SHOWN_DIGITS)), lang);
  if (typeof value === 'boolean') return noteText[lang][value ? 'yes' : 'no'];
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
  const fixed = corrected ? corrected !== found && text.corrected(names[corrected]) : text.open;
  const fresh = recomputed && text.recomputed(names[recomputed]);
  return [text.verdict(at.sheet.name, names[found]), fixed, fresh].filter(Boolean).join(' ');
}

export function headlineOf(report: AuditReport, lang: Lang): string {
  const { findings, checked } = report;
  const text = auditText[lang];
  if (findings.length > 0) return text.found(findings.length);
  if (checked === 0) return text.unrecognised;
  return isConfirmed(report) ? text.none : text.unconfirmed;
}

function toneOf(report: AuditReport): Tone {
  const { findings, unchecked, verdicts } = report;
  if (findings.some(({ changesState }) => changesState) || verdicts.some(({ found, corrected }) => found !== corrected))
    return 'bad';
  if (!isConfirmed(report)) return 'poor';
  return unchecked.length === 0 ? 'good' : 'none';
}

function findingLine(finding: Finding, lang: Lang): Line {
  const { spot, changesState } = finding;
  const [values, effect] = [describeValues(finding, lang), describeEffect(finding, lang)];
  const words = changesState ? { text: values, alarm: effect } : { text: `${values} ${effect}` };
  return { name: placeOf(spot), ...words, remark: describeRule(finding, lang), spot };
}

/** The findings that change a state come first. */
export function auditReport(audit: AuditReport, lang: Lang, fileName?: string): Report {
  const text = auditText[lang];
  const findings = [...audit.findings].sort((a, b) => Number(b.changesState) - Number(a.changesState));
  return [
    headline(
      toneOf(audit),
      headlineOf(audit, lang),
      [fileName && `${fileName}.`, text.checked(audit.checked)].filter(Boolean).join(' '),
      audit.verdicts.map((verdict) => describeVerdict(verdict, lang)),
    ),
    findings.length > 0 && group(text.findings, list({ items: findings, line: (one) => findingLine(one, lang) })),
    audit.unchecked.length > 0 &&
      group(text.unchecked, list({ items: audit.unchecked, line: (gap) => ({ text: describeGap(gap, lang) }) })),
  ];
}
