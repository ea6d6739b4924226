import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { AuditWorkbook } from '../../../audit/workbook';
import type { Work } from '../../../core/work';
import { auditText } from '../../../i18n/audit/report';
import { bilingual } from '../../../i18n/language';
import { Button, FileButton } from '../../components/button';
import { WORKBOOK_FILES } from '../../components/grid-picker';
import { Hint, Row } from '../../components/layout';
import { usePane, useText, type Page } from '../../context';
import { audit } from '../../files/audit';
import { Report, type Audited } from './report';

function AuditPage(): VNode {
  const { workbook, profiles, busy, run } = usePane();
  const { open } = workbook;
  const text = useText(auditText);
  const [audited, setAudited] = useState<Audited>();
  const check = (read: (work: Work) => File | Promise<AuditWorkbook>, fileName?: string): Promise<void> =>
    run(text.running, async (work) => {
      setAudited(undefined);
      setAudited({ report: await audit(await read(work), profiles, work), fileName });
    });
  const checkFile = (file: File): Promise<void> => check(() => file, file.name);
  return (
    <>
      <Hint>{text.intro}</Hint>
      <Row>
        {open && (
          <Button primary disabled={busy} onClick={() => check(open.readWithFormulas)}>
            {text.thisWorkbook}
          </Button>
        )}
        <FileButton label={text.file} accept={WORKBOOK_FILES} primary={!open} onFile={checkFile} />
      </Row>
      {audited && <Report {...audited} />}
    </>
  );
}

export const auditPages: readonly Page[] = [
  {
    id: 'audit',
    title: bilingual(auditText.ru.title, auditText.en.title),
    summary: bilingual(auditText.ru.summary, auditText.en.summary),
    Component: AuditPage,
  },
];
