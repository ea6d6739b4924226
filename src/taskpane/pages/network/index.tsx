import './network.css';
import type { VNode } from 'preact';
import type { Work } from '../../../core/work';
import { networkPageText } from '../../../i18n/network/pane';
import { recordsPaneText } from '../../../i18n/records/pane';
import { settingsPageText } from '../../../i18n/settings/pane';
import { Button } from '../../components/button';
import { GridPicker, TableStatus } from '../../components/grid-picker';
import { Fold, Hint } from '../../components/layout';
import { ParameterSource } from '../../components/parameter-source';
import { usePane, pageOf, type Page } from '../../context';
import type { Picked } from '../../tables/origin';
import { FileList } from './file-list';
import { takeFiles } from './picking';
import { pickSample } from './sample';
import { SelectedRowButton } from './selected-row-button';
import { NetworkProvider, useNetworkPage, useNetworkView } from './shared';
import { Views } from './views';

function NetworkPage(): VNode {
  const { lang, workbook, busy, run } = usePane();
  const [text, recordsText] = [networkPageText[lang], recordsPaneText[lang]];
  const { state, otherSources, study } = useNetworkPage('network');
  const [view, setView] = useNetworkView();
  const { source, closed } = state;
  const name = (source?.origin ?? closed)?.name;
  const take = async (picked: readonly Picked[], work: Work, asRegister = false): Promise<{ message?: string }> => {
    const { register, ...loaded } = await takeFiles(picked, { state, otherSources, lang, asRegister }, work);
    if (!register) return loaded;
    if (!loaded.result?.network.sections.length) setView('data');
    else if (register.origin.name !== name || view === 'data') setView('summary');
    return loaded;
  };
  const takeAsRegister = (picked: Picked): Promise<void> =>
    run(text.assessing, async (work) => (await take([picked], work, true)).message);
  return (
    <>
      {!source && !closed && <Hint>{text.intro}</Hint>}
      <GridPicker
        multiple
        label={source ? text.read(source.origin.name) : text.source}
        onPick={(picked, work, others) => take([picked, ...others], work)}
      />
      {!source && (!closed || closed.name === recordsText.sampleName) && (
        <p class="hint">
          <Button quiet disabled={busy} onClick={() => takeAsRegister(pickSample(lang))}>
            {recordsText.sample}
          </Button>{' '}
          {recordsText.sampleHint}
        </p>
      )}
      <FileList onRegister={takeAsRegister} />
      <TableStatus table={state} />
      {source?.origin.from === 'workbook' && <Hint>{text.snapshot}</Hint>}
      {workbook.open && <SelectedRowButton open={workbook.open} />}
      <Fold title={settingsPageText[lang].parameters}>
        <ParameterSource />
      </Fold>
      {source && <Views state={state} study={study} view={view} onView={setView} />}
    </>
  );
}

export const networkPage: Page = { ...pageOf('network', networkPageText, NetworkPage), Provider: NetworkProvider };
