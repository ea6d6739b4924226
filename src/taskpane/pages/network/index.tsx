import './network.css';
import type { VNode } from 'preact';
import * as v from 'valibot';
import { networkPageText } from '../../../i18n/network/pane';
import { settingsPageText } from '../../../i18n/settings/pane';
import { GridPicker } from '../../components/grid-picker';
import { Fold, Hint } from '../../components/layout';
import { ParameterSource } from '../../components/parameter-source';
import { TableStatus } from '../../components/table-status';
import { usePane } from '../../context';
import { pageOf } from '../../page';
import { usePricesInForce } from '../../state/prices-in-force';
import { useWork } from '../../state/work';
import { useNetwork } from './evaluation';
import { SelectedRowButton } from './selected-row-button';
import { Views, VIEWS } from './views';

const VIEW = v.picklist(VIEWS);

function NetworkPage(): VNode {
  const { lang, workbook } = usePane();
  const text = networkPageText[lang];
  const state = useNetwork();
  const [view, setView] = useWork('network.view', VIEW, 'summary');
  const { source, closed, settings } = state;
  usePricesInForce('network', source && state.usesOwn ? { settings, source: source.origin.name } : undefined);
  return (
    <>
      {!source && !closed && <Hint>{text.intro}</Hint>}
      <GridPicker
        label={source ? text.read(source.origin.name) : text.source}
        onPick={async (picked, work) => {
          const loaded = await state.load(picked, work);
          const isSame = picked.origin.name === (source?.origin ?? closed)?.name;
          if (!loaded.result?.ranking.length) setView('data');
          else if (!isSame || view === 'data') setView('summary');
          return loaded;
        }}
      />
      <TableStatus table={state} />
      {source?.origin.from === 'workbook' && <Hint>{text.snapshot}</Hint>}
      {workbook.open && <SelectedRowButton open={workbook.open} source={source} />}
      <Fold title={settingsPageText[lang].parameters}>
        <ParameterSource />
      </Fold>
      {source && <Views state={state} view={view} onView={setView} />}
    </>
  );
}

export const networkPage = pageOf('network', networkPageText, NetworkPage);
