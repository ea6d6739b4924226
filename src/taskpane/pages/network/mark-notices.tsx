import type { VNode } from 'preact';
import { marksText } from '../../../i18n/network/pane';
import { namedFirst } from '../../../i18n/network/plan';
import { Button } from '../../components/button';
import { Row, Notice } from '../../components/layout';
import { useText } from '../../context';
import { markOf, type KeptMark } from './marks';
import type { Study } from './shared';

/** The pins and exclusions that are kept but not in force, each kind with its question. */
export function MarkNotices({ study: { doubtful, lost, mark, forgetLost } }: { study: Study }): VNode {
  const text = useText(marksText);
  const list = (marks: readonly KeptMark[]): string =>
    namedFirst(marks.map(({ id, mark }) => `${id} (${text.states[mark].toLowerCase()})`));
  const waiting = [...doubtful].map(([{ section }, kept]) => ({
    ...kept,
    id: [section.id, section.place].filter(Boolean).join(', '),
  }));
  const registers = [...new Set(waiting.map(({ register }) => register))].join(', ');
  return (
    <>
      {waiting.length > 0 && (
        <Notice tone="warning">
          <p>{text.doubtful(registers, list(waiting))}</p>
          <Row>
            <Button quiet onClick={() => mark([...doubtful].map(([row, kept]) => [row, kept.mark]))}>
              {text.apply}
            </Button>
            <Button quiet onClick={() => mark([...doubtful.keys()].map((row) => [row, markOf(row.section)]))}>
              {text.decline}
            </Button>
          </Row>
        </Notice>
      )}
      {lost.length > 0 && (
        <Notice tone="warning">
          {text.lost(list(lost))}{' '}
          <Button quiet onClick={forgetLost}>
            {text.forget}
          </Button>
        </Notice>
      )}
    </>
  );
}
