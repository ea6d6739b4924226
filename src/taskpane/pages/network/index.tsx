import './network.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { networkPageText } from '../../../i18n/network/pane';
import { settingsPageText } from '../../../i18n/settings/pane';
import { GridPicker } from '../../components/grid-picker';
import { Fold, Hint } from '../../components/layout';
import { ParameterSource } from '../../components/parameter-source';
import { usePane } from '../../context';
import { pageOf } from '../../page';
import { useNetwork } from './evaluation';
import { SelectedRowButton } from './selected-row-button';
import { Views, type View } from './views';

function NetworkPage(): VNode {
  const { lang, workbook, company } = usePane();
  const text = networkPageText[lang];
  const state = useNetwork();
  const [view, setView] = useState<View>('summary');
  const { source } = state;
  return (
    <>
      {!source && <Hint>{text.intro}</Hint>}
      <GridPicker
        label={source ? text.read(source.name) : text.source}
        onPick={async (grids, work, name, from) => {
          const assessed = await state.load({ name, from, grids }, work);
          setView(assessed?.ranking.length ? 'summary' : 'data');
        }}
      />
      {source?.from === 'workbook' && <Hint>{text.snapshot}</Hint>}
      {workbook.open && <SelectedRowButton open={workbook.open} source={source} />}
      <Fold title={settingsPageText[lang].parameters} badge={company.source && text.loaded}>
        <ParameterSource />
      </Fold>
      {source && <Views state={state} source={source} view={view} onView={setView} />}
    </>
  );
}

export const networkPage = pageOf('network', networkPageText, NetworkPage);
