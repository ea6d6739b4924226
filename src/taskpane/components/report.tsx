/** Draws a report, and gives its pieces to pages that lay out a result of their own. */
import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { holdsFigures, type Cells, type Figure, type Line, type Report, type Tone } from '../../report/model';
import { ShowStepsContext } from '../context';
import { ask } from '../pages/explain/requests';
import { Button } from './button';
import { Chart } from './chart';
import { Fold, Group, Hint, Notice, Paged, Symbols } from './layout';

export function Results({ rows }: { rows: readonly Figure[] }): VNode {
  const showSteps = useContext(ShowStepsContext);
  return (
    <dl class="results">
      {rows.map(({ label, value, unit, step }) => (
        <div class="spread">
          <Symbols as="dt" text={label} />
          <dd class="numeric">
            {step ? <Button quiet onClick={() => (ask(step), showSteps())} children={value} /> : value}
            {unit && <span class="unit"> {unit}</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

interface HeadlineProps {
  readonly tone: Tone;
  readonly title: string;
  readonly children?: ComponentChildren;
}

/** A page's main answer. Screen readers announce its title when it changes. */
export function Headline({ tone, title, children }: HeadlineProps): VNode {
  return (
    <div class={`headline ${tone}`}>
      <p class="headline-title" role="status">
        <Symbols text={title} />
      </p>
      {children}
    </div>
  );
}

interface DataTableProps {
  readonly caption: string;
  readonly head: Cells;
  readonly rows: readonly (readonly ComponentChildren[])[];
}

/** A short table. One that is wider than the pane scrolls sideways on its own, also from the keyboard. */
export function DataTable({ caption, head, rows }: DataTableProps): VNode {
  const texts = rows.map((cells) => cells.map((cell) => (typeof cell === 'string' ? cell : 'drawn')));
  const classOf = (column: number): string | undefined => (holdsFigures(texts, column) ? 'numeric' : undefined);
  return (
    <div class="data-table" role="group" aria-label={caption} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {head.map((title, column) => (
              <th scope="col" class={classOf(column)}>
                <Symbols text={title} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells) => (
            <tr>
              {cells.map((cell, column) => (
                <td class={classOf(column)}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** What a page adds to its report. */
interface Additions {
  readonly slots?: Readonly<Record<string, ComponentChildren>>;
  /** A line drawn by the page itself, where it gives one. */
  readonly ownLine?: (line: Line) => ComponentChildren;
}

export function LineView({ line, head = [], link }: { line: Line; head?: Cells; link?: ComponentChildren }): VNode {
  const { name, place, cells = [], text, alarm, remark, tone } = line;
  const figures = cells.map((cell, index) => `${head[index + 1]}: ${cell}`).join(' · ');
  return (
    <>
      {link ?? (name && <strong>{name}</strong>)}
      {place && <small class="cut">{place}</small>}
      {text && (
        <p class="state-label">
          {tone && <i class={tone} />}
          {text} {alarm && <strong class="alarm">{alarm}</strong>}
        </p>
      )}
      {figures && <small>{figures}</small>}
      {remark && <small>{remark}</small>}
    </>
  );
}

/** What is left out keeps its place, so that an open fold after it stays open. */
function draw(report: Report, additions: Additions): ComponentChildren {
  if (!report) return null;
  if (typeof report === 'string') return <p>{report}</p>;
  if (!('kind' in report)) return report.map((part) => draw(part, additions));
  const content = 'content' in report && draw(report.content, additions);
  switch (report.kind) {
    case 'headline':
      return <Headline {...report}>{content}</Headline>;
    case 'group':
      return report.title ? <Group title={report.title}>{content}</Group> : content;
    case 'fold':
      return (
        <Fold key={report.title} title={report.title} badge={report.count} open={report.isOpen}>
          {content}
        </Fold>
      );
    case 'note':
      if (report.tone === 'hint') return <Hint>{report.text}</Hint>;
      return (
        <Notice tone={report.tone} title={report.title}>
          {report.text}
        </Notice>
      );
    case 'figures':
      return <Results rows={report.figures} />;
    case 'table': {
      const labelled = ([label = '', ...rest]: Cells): ComponentChildren[] => [<Symbols text={label} />, ...rest];
      return <DataTable {...report} rows={report.isLabelled ? report.rows.map(labelled) : report.rows} />;
    }
    case 'plot':
      return <Chart {...report} />;
    case 'list': {
      const drawLine = (line: Line): ComponentChildren =>
        additions.ownLine?.(line) || <LineView line={line} head={report.head} />;
      return (
        <Paged items={report.items} keyOf={report.keyOf}>
          {(item) => drawLine(report.line(item))}
        </Paged>
      );
    }
    case 'detail':
      return content;
    case 'slot':
      return additions.slots?.[report.name];
  }
}

export function ReportView({ of, ...additions }: Additions & { of: Report }): VNode {
  return <>{draw(of, additions)}</>;
}
