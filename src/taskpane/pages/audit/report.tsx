import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { isConfirmed, type AuditReport, type Finding } from '../../../audit/findings';
import {
  addressOf,
  describeEffect,
  describeGap,
  describeRule,
  describeValues,
  describeVerdict,
  headlineOf,
  placeOf,
} from '../../../audit/wording';
import { auditText } from '../../../i18n/audit/report';
import { Button } from '../../components/button';
import { Group, Hint, Paged } from '../../components/layout';
import { Headline, type Tone } from '../../components/results';
import { usePane, useText } from '../../context';
import type { OpenWorkbook } from '../../workbook';
import './audit.css';

export interface Audited {
  readonly report: AuditReport;
  /** Absent for the open workbook, whose cells can be selected. */
  readonly fileName?: string;
}

function toneOf(report: AuditReport): Tone {
  const { findings, unchecked, verdicts } = report;
  if (findings.some(({ changesState }) => changesState) || verdicts.some(({ found, corrected }) => found !== corrected))
    return 'bad';
  if (!isConfirmed(report)) return 'poor';
  return unchecked.length === 0 ? 'good' : 'none';
}

function FindingLine({ finding, open }: { finding: Finding; open?: OpenWorkbook }): VNode {
  const { lang, busy, run } = usePane();
  const { spot, changesState } = finding;
  const place = placeOf(spot);
  const effect = describeEffect(finding, lang);
  return (
    <div class="finding">
      {open ? (
        <Button
          quiet
          disabled={busy}
          onClick={() => run(place, () => open.selectCell(spot.sheet.name, addressOf(spot)))}
        >
          {place}
        </Button>
      ) : (
        <strong>{place}</strong>
      )}
      <p>
        {describeValues(finding, lang)} {changesState ? <strong class="decisive">{effect}</strong> : effect}
      </p>
      <Hint>{describeRule(finding, lang)}</Hint>
    </div>
  );
}

export function Report({ report, fileName }: Audited): VNode {
  const { lang, workbook } = usePane();
  const text = useText(auditText);
  const findings = useMemo(
    () => [...report.findings].sort((a, b) => Number(b.changesState) - Number(a.changesState)),
    [report],
  );
  return (
    <>
      <Headline tone={toneOf(report)} title={headlineOf(report, lang)}>
        <p>{[fileName && `${fileName}.`, text.checked(report.checked)].filter(Boolean).join(' ')}</p>
        {report.verdicts.map((verdict) => (
          <p>{describeVerdict(verdict, lang)}</p>
        ))}
      </Headline>
      {findings.length > 0 && (
        <Group title={text.findings}>
          <Paged items={findings}>
            {(finding) => <FindingLine finding={finding} open={fileName === undefined ? workbook.open : undefined} />}
          </Paged>
        </Group>
      )}
      {report.unchecked.length > 0 && (
        <Group title={text.unchecked}>
          <Paged items={report.unchecked}>{(gap) => <p class="finding">{describeGap(gap, lang)}</p>}</Paged>
        </Group>
      )}
    </>
  );
}
