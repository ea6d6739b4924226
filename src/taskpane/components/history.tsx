/** A section's records, and its defects and replaced stretches along the pipe. */
import type { VNode } from 'preact';
import type { Section } from '../../core/condition/section';
import { partsOf } from '../../core/dates';
import { sectionText } from '../../i18n/condition/pane';
import { formatDate } from '../../i18n/format';
import { describeParts, historyText, kindWords } from '../../i18n/records/history';
import { historyLines } from '../../report/history';
import { usePane } from '../context';
import { Chart, type Series } from './chart';
import { Hint, Paged } from './layout';

const COLOURS = { pip: 'var(--series-0)', skp: 'var(--series-4)', stretch: 'var(--series-2)' };
/** Fewer would put fractions of a year on the axis. */
const YEARS_AROUND = 3;

/** A stretch clears the points that lie under it. */
function Along({ section }: { section: Section }): VNode | null {
  const { lang } = usePane();
  const [text, words] = [historyText[lang], kindWords(section, lang)];
  const series = (['pip', 'skp', 'stretch'] as const).flatMap((kind): Series | [] => {
    const points = (section.history?.events ?? []).flatMap(({ event, date, picket }) => {
      const [year, month] = partsOf(date);
      const ends = event === kind ? picket?.slice(0, kind === 'stretch' ? 2 : 1) : undefined;
      return (ends ?? []).map((metres) => [metres, year + (month - 1) / 12] as const);
    });
    const look = kind === 'stretch' ? 'segments' : 'dots';
    return points.length > 0 ? { name: words[kind], points, kind: look, color: COLOURS[kind] } : [];
  });
  const points = series.flatMap((one) => one.points);
  if (points.length === 0) return null;
  const end = Math.max(Number(section.facts.length ?? 0) * 1000, ...points.map(([metres]) => metres));
  const years = points.map(([, year]) => Math.floor(year));
  const y = {
    label: text.year,
    isYears: true,
    min: Math.min(...years) - YEARS_AROUND,
    max: Math.max(...years) + YEARS_AROUND,
  };
  return <Chart title={text.along} x={{ label: text.metres, min: 0, max: end }} y={y} series={series} />;
}

export function SectionHistory({ section }: { section: Section }): VNode {
  const { lang, asOf } = usePane();
  const text = historyText[lang];
  const lines = Object.values(historyLines(section, asOf, lang)).flat();
  return (
    <>
      {lines.length === 0 && <Hint>{sectionText[lang].noHistory}</Hint>}
      {section.parts && <Hint>{`${text.parts}: ${describeParts(section, lang)}`}</Hint>}
      <Along section={section} />
      <Paged items={lines.sort((a, b) => b.date.localeCompare(a.date))} keyOf={(line) => `${lines.indexOf(line)}`}>
        {({ date, words, source, fate }) => (
          <div class="stack tight" data-record>
            <span>{[date && formatDate(date, lang), words].filter(Boolean).join(' · ')}</span>
            <small>{source}</small>
            <small>{`${text.counted} — ${fate}`}</small>
          </div>
        )}
      </Paged>
    </>
  );
}
