import type { VNode } from 'preact';
import type { Work } from '../../core/work';
import { settingsPageText } from '../../i18n/settings/pane';
import { pickerText } from '../../i18n/common/pane';
import { DEFAULT_SETTINGS } from '../../input/settings/company-settings';
import { differences } from '../../input/settings/differences';
import { requireSettingsIn } from '../../input/settings/in-workbook';
import { fileOfSheets, mergeSettings, type SettingsFile } from '../../input/settings/settings-file';
import { buildTemplate } from '../../sheets/template';
import { usePane } from '../context';
import { isSame } from '../state/merge';
import { MAX_SETTINGS_ROWS } from '../tables/source';
import type { OpenWorkbook } from '../workbook';
import { BuildButton } from './build-button';
import { Button } from './button';
import { Picker } from './grid-picker';
import { Hint } from './layout';

/** The company settings as a whole: the template that holds them, and loading them from one. */
export function ParameterSource(): VNode {
  const { lang, company, busy } = usePane();
  const { settings, source } = company;
  const take = (file: SettingsFile, name: string): string | undefined => {
    const next = mergeSettings(settings, file);
    company.replace(next, name);
    return differences(settings, next).length === 0 ? text.same(name) : undefined;
  };
  const text = settingsPageText[lang];
  const isBuiltIn = source === undefined && isSame(settings, DEFAULT_SETTINGS);
  const isUnsettled = Object.keys(company.wrong).length > 0;
  const fromWorkbook = async (open: OpenWorkbook, work: Work): Promise<string | undefined> =>
    take(fileOfSheets(requireSettingsIn(await open.readAllSheets(work, MAX_SETTINGS_ROWS))), text.thisWorkbook);
  return (
    <>
      <Hint>{isBuiltIn ? text.builtIn : text.own}</Hint>
      {source !== undefined && <Hint>{text.loaded(source)}</Hint>}
      {isUnsettled && <Hint>{text.unsettled}</Hint>}
      <BuildButton
        secondary
        label={text.template}
        fileName={text.templateFile}
        build={(options) => buildTemplate(options, settings)}
        disabled={isUnsettled}
      />
      <Picker
        title={pickerText[lang].reading}
        fromWorkbook={{ [text.fromWorkbook]: fromWorkbook }}
        fileLabel={text.fromFile}
        fromFiles={async ([file]) => {
          const { openParameterFile } = await import('../../hosts/files/settings');
          return take(await openParameterFile(file), file.name);
        }}
        accept=".json"
      />
      {!isBuiltIn && (
        <Button quiet disabled={busy} onClick={() => company.replace(DEFAULT_SETTINGS)}>
          {text.unload}
        </Button>
      )}
    </>
  );
}
