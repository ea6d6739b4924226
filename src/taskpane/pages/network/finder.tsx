/** Every section of the register in one table, with its search and filters. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { isProvisional } from '../../../core/condition/act';
import { NOTE_CODES } from '../../../core/condition/notes';
import { STATES } from '../../../core/condition/state';
import { divisionKey } from '../../../core/ids';
import { keysOf } from '../../../core/lists';
import { networkNotesOf } from '../../../core/network/notes';
import { divisionsOf } from '../../../hosts/packages/filter';
import { noteTitles } from '../../../i18n/condition/notes';
import { stateNames } from '../../../i18n/condition/terms';
import { formatWhole } from '../../../i18n/format';
import { marksText, resultsText } from '../../../i18n/network/pane';
import { questionText } from '../../../i18n/records/questions';
import { unassessedRows } from '../../../study/problems';
import { SelectField, TextField } from '../../components/fields';
import { Row } from '../../components/layout';
import { usePane } from '../../context';
import { useView } from '../../state/work';
import { passes, sorted, type Entry } from './entries';
import { DivisionField } from './packages';
import { searchAmong } from './search';
import type { Study } from './shared';
import { SectionTable } from './table';

const SEARCH = v.object({
  query: v.string(),
  filter: v.string(),
  division: v.optional(v.string()),
  /** Without one, the best matches come first, and among them the worst sections. */
  order: v.optional(v.object({ column: v.picklist(keysOf(resultsText.ru.columns)), descending: v.boolean() })),
});

export function Finder({ study }: { study: Study }): VNode {
  const { lang } = usePane();
  const text = resultsText[lang];
  const [view, setView] = useView('network.search', SEARCH, { query: '', filter: 'all' });
  const { query, filter, division, order } = view;
  const all = useMemo((): Entry[] => [...study.ranking, ...unassessedRows(study)], [study.ranking]);
  const notes = networkNotesOf(study.network);
  const hasProvisional = useMemo(() => study.ranking.some(isProvisional), [all]);
  const divisions = useMemo(() => divisionsOf(all), [all]);
  const ordered = useMemo(() => (order ? sorted(all, order) : all), [all, order?.column, order?.descending]);
  const search = useMemo(() => searchAmong(ordered, ({ source }) => source.section), [ordered]);
  const found = useMemo(() => {
    const wanted = division === undefined ? undefined : divisionKey(division);
    const isOwn = ({ source }: Entry): boolean =>
      wanted === undefined || divisionKey(source.section.division ?? '') === wanted;
    return search(query, { inOrder: !!order }).filter((entry) => passes(entry, filter, notes) && isOwn(entry));
  }, [search, query, filter, division]);
  const options = [
    { value: 'all', label: text.all },
    ...[...STATES].reverse().map((value) => ({ value, label: stateNames[lang][value] })),
    ...(['overdue', 'noProfile', 'refused'] as const).map((value) => ({ value, label: text[value] })),
    { value: 'marked', label: marksText[lang].filter },
    ...NOTE_CODES.filter((code) => notes.counts[code] > 0 || code === filter).map((value) => ({
      value,
      label: noteTitles[lang][value],
    })),
  ];
  return (
    <>
      <Row>
        <TextField
          name="search"
          inputMode="search"
          label={text.search}
          value={query}
          onInput={(query) => setView({ ...view, query, order: undefined })}
        />
        <SelectField
          name="filter"
          label={text.show}
          value={filter}
          options={options}
          onChange={(filter) => setView({ ...view, filter })}
        />
        {(divisions.length > 1 || division !== undefined) && (
          <DivisionField
            name="ofDivision"
            divisions={divisions}
            value={division}
            onChange={(division) => setView({ ...view, division })}
          />
        )}
      </Row>
      <p class="hint" role="status">
        {text.found(formatWhole(found.length, lang))}
        {hasProvisional && ` · * ${questionText[lang].provisional}`}
      </p>
      <SectionTable
        {...{ study, order }}
        entries={found}
        question={JSON.stringify(view)}
        onOrder={(order) => setView({ ...view, order })}
      />
    </>
  );
}
