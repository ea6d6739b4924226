import type { VNode } from 'preact';
import { blobSource } from '../../hosts/files/source';
import { settingsText } from '../../i18n/pane/settings';
import { pickerText } from '../../i18n/pane/shell';
import { usePane } from '../context';
import { Button } from './button';
import { FileButton } from './file-button';
import { WORKBOOK_FILES } from './grid-picker';
import { Hint, Row } from './layout';
import { Notice } from './notice';

/** The parameters and profiles that every page uses: the template for them, and loading them back. */
export function ParameterSource(): VNode {
  const { lang, parametersName, busy, run, setParameters } = usePane();
  const text = settingsText[lang];
  const picker = pickerText[lang];
  const fromFile = (file: File): Promise<void> =>
    run(picker.reading, async () => {
      const { openParameterFile } = await import('../../hosts/files/settings');
      setParameters({ name: file.name, file: await openParameterFile(blobSource(file)) });
    });
  return (
    <>
      {parametersName === undefined ? (
        <Hint>{text.builtIn}</Hint>
      ) : (
        <Notice tone="success">{text.loaded(parametersName)}</Notice>
      )}
      <Row>
        <FileButton label={text.fromFile} accept={`${WORKBOOK_FILES},.json`} onFile={fromFile} />
      </Row>
      {parametersName !== undefined && (
        <Button quiet disabled={busy} onClick={() => setParameters(undefined)}>
          {text.unload}
        </Button>
      )}
    </>
  );
}
