import type { VNode } from 'preact';
import { blobSource } from '../../hosts/files/source';
import { settingsPageText } from '../../i18n/settings/pane';
import { pickerText } from '../../i18n/common/pane';
import { parametersFromTemplate } from '../../input/settings/from-template';
import { buildTemplate } from '../../sheets/template';
import { usePane } from '../context';
import type { OpenWorkbook } from '../workbook';
import { BuildButton } from './build-button';
import { Button } from './button';
import { FileButton } from './file-button';
import { WORKBOOK_FILES } from './grid-picker';
import { Hint, Row } from './layout';
import { Notice } from './notice';

/** No sheet of settings is longer, so a large register beside them is not read. */
const MAX_SETTINGS_ROWS = 1000;

/** The parameters and profiles that every page uses: the template for them, and loading them back. */
export function ParameterSource(): VNode {
  const { lang, workbook, parameters, parametersName, busy, run, setParameters } = usePane();
  const { open } = workbook;
  const text = settingsPageText[lang];
  const picker = pickerText[lang];
  const fromFile = (file: File): Promise<void> =>
    run(picker.reading, async () => {
      const { openParameterFile } = await import('../../hosts/files/settings');
      setParameters({ name: file.name, file: await openParameterFile(blobSource(file)) });
    });
  const fromWorkbook = (open: OpenWorkbook): Promise<void> =>
    run(picker.reading, async (work) =>
      setParameters({
        name: text.thisWorkbook,
        file: parametersFromTemplate(await open.readAllSheets(work, MAX_SETTINGS_ROWS)),
      }),
    );
  return (
    <>
      {parametersName === undefined ? (
        <Hint>{text.builtIn}</Hint>
      ) : (
        <Notice tone="success">{text.loaded(parametersName)}</Notice>
      )}
      <BuildButton
        secondary
        label={text.template}
        fileName={text.templateFile}
        build={(options) => buildTemplate(options, parameters)}
      />
      <Row>
        {open && (
          <Button disabled={busy} onClick={() => fromWorkbook(open)}>
            {text.fromWorkbook}
          </Button>
        )}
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
