/** A table of sections, from the workbook or a file. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { assessLives, type AssessedLife } from '../../../core/life/assess';
import { MAX_CURVES, shortestLives } from '../../../core/life/curve';
import type { LifeSettings } from '../../../core/life/parameters';
import { itemAt } from '../../../core/lists';
import { formatFixed } from '../../../i18n/format';
import { countFigures, formatLife, formatProbability } from '../../../i18n/life/results';
import { lifeSheetText } from '../../../i18n/life/sheets';
import { lifePageText } from '../../../i18n/life/pane';
import { countLeftOut } from '../../../input/table/problems';
import { sectionTable } from '../../../input/life/sections';
import { buildLifeTable } from '../../../sheets/life/table';
import { Group, Hint } from '../../components/layout';
import { DataTable, Headline, Results } from '../../components/results';
import { usePane } from '../../context';
import type { Mode } from './frame';
import { ReliabilityChart } from './reliability-chart';
import { useTableSource, type ModeInput } from './table-source';

const MAX_LISTED = 10;

interface OutcomeProps {
  readonly sections: readonly AssessedLife[];
  readonly settings: LifeSettings;
  readonly refusedRows: number;
}

function Outcome({ sections, settings, refusedRows }: OutcomeProps): VNode {
  const { lang } = usePane();
  const [text, labels] = [lifePageText[lang], lifeSheetText[lang]];
  const { needing, counts, shortest } = useMemo(() => {
    const results = sections.map(({ result }) => result);
    return {
      needing: results.filter(({ verdict }) => verdict === 'needed').length,
      counts: countFigures(sections, refusedRows, lang),
      shortest: shortestLives(results, MAX_LISTED).map((index) => itemAt(sections, index)),
    };
  }, [sections, refusedRows, lang]);
  const title = text.needing(formatFixed(needing, 0, lang), formatFixed(sections.length, 0, lang));
  const curves = shortest.slice(0, MAX_CURVES).map(({ section, result }) => ({ name: section.id ?? '', result }));
  return (
    <>
      <Headline tone={needing > 0 ? 'poor' : refusedRows > 0 ? 'fair' : 'good'} title={title}>
        {refusedRows > 0 && <p>{`${labels.refusedCount}: ${formatFixed(refusedRows, 0, lang)}.`}</p>}
      </Headline>
      <Results rows={counts} />
      {shortest.length > 0 && (
        <Group title={labels.shortest}>
          <DataTable
            caption={labels.shortest}
            columns={[
              { title: labels.id },
              { title: 'P(T)', numeric: true },
              { title: text.lifeColumn, numeric: true },
            ]}
            rows={shortest.map(({ section, result }) => [
              `${section.id}${result.extrapolated ? ' *' : ''}`,
              formatProbability(result.p, lang),
              formatLife(result, lang),
            ])}
          />
          {shortest.some(({ result }) => result.extrapolated) && <Hint>{labels.extrapolatedMark}</Hint>}
          <ReliabilityChart curves={curves} parameters={settings.parameters} />
        </Group>
      )}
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
