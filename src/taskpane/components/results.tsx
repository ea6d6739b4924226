import type { ComponentChildren, VNode } from 'preact';
import { Symbols } from './layout';

export interface ResultRow {
  readonly label: string;
  readonly value: string;
  readonly unit?: string;
}

export function Results({ rows }: { rows: readonly ResultRow[] }): VNode {
  return (
    <dl class="results">
      {rows.map(({ label, value, unit }) => (
        <div>
          <dt>
            <Symbols text={label} />
          </dt>
          <dd>
            {value}
            {unit && <span class="unit"> {unit}</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** `none` is for the absence of a result, which must not look like one. */
export type Tone = 'good' | 'fair' | 'poor' | 'bad' | 'none';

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
  readonly columns: readonly { readonly title: string; readonly numeric?: boolean }[];
  readonly rows: readonly (readonly ComponentChildren[])[];
}

/** A short table. One that is wider than the pane scrolls sideways on its own, also from the keyboard. */
export function DataTable({ caption, columns, rows }: DataTableProps): VNode {
  const classOf = (column: number): string | undefined => (columns[column]?.numeric ? 'numeric' : undefined);
  return (
    <div class="data-table" role="group" aria-label={caption} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ title }, column) => (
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
