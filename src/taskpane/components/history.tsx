/** A section's records, and its defects and replaced stretches along the pipe. */
import type { VNode } from 'preact';
import type { Section } from '../../core/condition/section';
import { sectionText } from '../../i18n/condition/pane';
import { formatDate } from '../../i18n/format';
import { describeParts, historyText, kindWords } from '../../i18n/records/history';
import { historyLines, seriesAlong, yearsAround } from '../../report/history';
import { GAP, type Point, type Series } from '../../report/plot';
import { usePane } from '../context';
import { Chart } from './chart';
import { Hint, Paged } from './layout';

function Along({ section }: { section: Section }): VNode | null {
  const { lang } = usePane();
  const [text, along] = [historyText[lang], seriesAlong(section)];
  const all = along.flatMap(({ points }) => points);
  if (all.length === 0) return null;
  const series = along.map(({ kind, colour, points }): Series => ({
    name: kindWords(section, lang)[kind],
    points: points.flatMap(({ metres, year, end }): Point[] => [[metres, year], ...(end ? [GAP] : [])]),
    kind: kind === 'stretch' ? 'line' : 'dots',
    color: `var(--series-${colour})`,
  }));
  const end = Math.max(Number(section.facts.length ?? 0) * 1000, ...all.map(({ metres }) => metres));
  const y = { label: text.year, isYears: true, ...yearsAround(all) };
  // The last is drawn on top, and no coating fault may hide a leak.
  return <Chart title={text.along} x={{ label: text.metres, min: 0, max: end }} y={y} series={series.reverse()} />;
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
