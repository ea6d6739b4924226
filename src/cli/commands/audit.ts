import { auditWorkbook } from '../../audit/audit';
import { isConfirmed, type AuditReport, type Shown } from '../../audit/findings';
import { openForAudit } from '../../hosts/files/grids';
import { pathSource } from '../../hosts/files/node-source';
import { auditText, gapText } from '../../i18n/audit/report';
import { UserError } from '../../i18n/errors';
import { bilingual, type Lang } from '../../i18n/language';
import { addressOf, placeOf } from '../../audit/workbook';
import { auditReport, describeGap, describeRule, showValue } from '../../report/audit';
import { defineCommand, EXIT } from '../command';
import * as flag from '../flags';
import { loadParameters } from '../settings-in-force';

function jsonOf(report: AuditReport, lang: Lang): object {
  const { findings, unchecked, verdicts, checked } = report;
  const plain = (value: Shown): unknown =>
    value === null || typeof value === 'number' || typeof value === 'string' ? value : showValue(value, lang);
  return {
    findings: findings.map((finding) => ({
      sheet: finding.spot.sheet.name,
      cell: addressOf(finding.spot),
      found: plain(finding.found),
      expected: plain(finding.expected),
      rule: describeRule(finding, lang),
      changesState: finding.changesState,
      code: finding.rule,
      approvedState: finding.approvedState,
    })),
    unchecked: unchecked.map((gap) => ({
      code: gap.code,
      cells: gap.spots.map(placeOf),
      message: describeGap(gap, lang),
      expected: gap.expected === undefined ? undefined : plain(gap.expected),
      approvedState: gap.approvedState,
    })),
    verdicts: verdicts.map(({ at, found, corrected, recomputed }) => ({
      sheet: at.sheet.name,
      found,
      corrected: corrected ?? null,
      recomputed: recomputed ?? corrected ?? null,
    })),
    checked,
    confirmed: isConfirmed(report),
  };
}

export const auditCommand = defineCommand({
  name: 'audit',
  summary: bilingual(auditText.ru.command, auditText.en.command),
  flags: {
    workbook: flag.operand('WORKBOOK', bilingual(auditText.ru.operand, auditText.en.operand)),
    params: flag.params,
    json: flag.json,
  },
  run: async ({ workbook, params }, context) => {
    const { lang } = context;
    const { profiles } = await loadParameters(params);
    const report = auditWorkbook(await openForAudit(await pathSource(workbook)), profiles);
    const isRecognised = report.checked > 0;
    const text = isRecognised ? () => auditReport(report, lang) : undefined;
    await context.deliver({ text, json: () => jsonOf(report, lang) });
    if (!isRecognised) throw new UserError((reader) => `${workbook}: ${gapText[reader]['nothing-found']}`);
    return report.findings.length > 0 ? EXIT.doneWithProblems : EXIT.done;
  },
});
