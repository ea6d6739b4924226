import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { SHAPE_KEYS } from '../../../core/life/parameters';
import { keysOf } from '../../../core/lists';
import { lifePageText } from '../../../i18n/life/pane';
import { BuildButton } from '../../components/build-button';
import { Segmented } from '../../components/fields';
import { Fold } from '../../components/layout';
import { ParameterForm, useParameters } from '../../components/parameter-form';
import { usePane } from '../../context';
import { useView } from '../../state/work';
import { useSectionMode, type Mode } from './section';
import { useFailuresMode, useTableMode } from './tables';

const MODES = keysOf(lifePageText.ru.modes);
const MODE = v.picklist(MODES);

export function LifePage(): VNode {
  const { lang, page, company } = usePane();
  const text = lifePageText[lang];
  const [key, setKey] = useView('life.mode', MODE, 'section');
  const form = useParameters('life');
  const { rates } = company.settings.life;
  const settings = useMemo(() => form.values && { parameters: form.values, rates }, [form.values, rates]);
  // Every mode keeps what was typed or read while another is in view.
  const modes: Record<typeof key, Mode> = {
    section: useSectionMode(settings),
    table: useTableMode({ settings, shown: page === 'life' && key === 'table' }),
    failures: useFailuresMode({ settings, shown: page === 'life' && key === 'failures' }),
  };
  const keys = key === 'failures' ? (['pPlan', 'fewFailures'] as const) : (['pPlan', 'years', ...SHAPE_KEYS] as const);
  const options = MODES.map((value) => ({ value, label: text.modes[value] }));
  return (
    <>
      <Segmented name="mode" label={text.mode} value={key} options={options} onChange={setKey} />
      {modes[key].view}
      <Fold title={text.parameters}>
        <ParameterForm form={form} keys={settings ? keys : undefined} />
      </Fold>
      <div class="bottom-bar">
        <BuildButton build={modes[key].build} fileName={modes[key].fileName} />
      </div>
    </>
  );
}
