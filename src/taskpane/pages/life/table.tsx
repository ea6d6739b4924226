/** A table of sections, from the workbook or a file. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { assessLives, type AssessedLife, MAX_CURVES, shortestLives } from '../../../core/life/assess';
import type { LifeSettings } from '../../../core/life/parameters';
import { itemAt } from '../../../core/lists';
import { formatFixed } from '../../../i18n/format';
import { countFigures, formatLife, formatProbability } from '../../../i18n/life/results';
import { lifeSheetText } from '../../../i18n/life/sheets';
import { lifePageText } from '../../../i18n/life/pane';
import { lifeVerdictNames } from '../../../i18n/life/terms';
import { countLeftOut } from '../../../input/table/problems';
import { sectionTable } from '../../../input/life/sections';
import { buildLifeTable } from '../../../sheets/life/table';
import { Group, Hint, Paged } from '../../components/layout';
import { Headline, Results } from '../../components/results';
import { stateColour } from '../../components/states';
import { usePane } from '../../context';
import type { Mode } from './frame';
import { ReliabilityChart } from './reliability-chart';
import { useTableSource, type ModeInput } from './table-source';

function SectionLine({ section, result }: AssessedLife): VNode {
  const { lang } = usePane();
  const name = [section.id, section.place].filter(Boolean).join(', ');
  const figures = `P(T) = ${formatProbability(result.p, lang)}; ${lifePageText[lang].lifeIs(formatLife(result, lang))}`;
  return (
    <div class="stack tight">
      <b>{result.extrapolated ? `${name} *` : name}</b>
      <span class="state-label">
        <i style={{ background: stateColour(result.verdict === 'needed' ? 'inoperable' : 'operable') }} />
        {lifeVerdictNames[lang][result.verdict]}
      </span>
      {result.life !== undefined && <Hint>{figures}</Hint>}
    </div>
  );
}

interface OutcomeProps {
  readonly sections: readonly AssessedLife[];
  readonly settings: LifeSettings;
  readonly refusedRows: number;
}

function Outcome({ sections, settings, refusedRows }: OutcomeProps): VNode {
  const { lang } = usePane();
  const [text, labels] = [lifePageText[lang], lifeSheetText[lang]];
  const { needing, counts, damaged, listed } = useMemo(() => {
    const results = sections.map(({ result }) => result);
    const damaged = shortestLives(results, results.length).map((index) => itemAt(sections, index));
    return {
      needing: results.filter(({ verdict }) => verdict === 'needed').length,
      counts: countFigures(sections, refusedRows, lang),
      damaged,
      listed: damaged.concat(sections.filter(({ result }) => result.life === undefined)),
    };
  }, [sections, refusedRows, lang]);
  const title = text.needing(formatFixed(needing, 0, lang), formatFixed(sections.length, 0, lang));
  const curves = damaged.slice(0, MAX_CURVES).map(({ section, result }) => ({ name: section.id ?? '', result }));
  return (
    <>
      <Headline tone={needing > 0 ? 'poor' : refusedRows > 0 ? 'fair' : 'good'} title={title}>
        {refusedRows > 0 && <p>{`${labels.refusedCount}: ${formatFixed(refusedRows, 0, lang)}.`}</p>}
      </Headline>
      <Results rows={counts} />
      {curves.length > 0 && <ReliabilityChart curves={curves} parameters={settings.parameters} />}
      <Group title={text.listed}>
        {listed.some(({ result }) => result.extrapolated) && <Hint>{labels.extrapolatedMark}</Hint>}
        <Paged items={listed}>{(item) => <SectionLine {...item} />}</Paged>
      </Group>
    </>
  );
}

export function useTableMode(input: ModeInput): Mode {
  const { lang } = usePane();
  const text = lifePageText[lang];
  const { table, settings, picker } = useTableSource(
    { name: 'lifeSections', spec: sectionTable, label: text.pickSections, hint: text.sectionsHint },
    input,
  );
  const sections = useMemo(() => table && settings && assessLives(table.rows, settings), [table, settings]);
  const refusedRows = countLeftOut(table?.problems ?? []);
  return {
    view: (
      <>
        {picker}
        {sections && settings && <Outcome sections={sections} settings={settings} refusedRows={refusedRows} />}
      </>
    ),
    fileName: lifeSheetText[lang].sheets.sections,
    build: table && settings && ((options) => buildLifeTable(table, settings, options)),
  };
}
