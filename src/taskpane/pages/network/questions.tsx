/** The one screen of questions. */
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { formatWhole } from '../../../i18n/format';
import { recordsPaneText } from '../../../i18n/records/pane';
import { optionName } from '../../../i18n/records/questions';
import { answerAt, isOpen, type Question } from '../../../input/questions';
import { withAnswer } from '../../../input/settings/json';
import { attempt } from '../../attempt';
import { Button } from '../../components/button';
import { SelectField, TextField } from '../../components/fields';
import { Fold, Hint, Notice, Paged, Row } from '../../components/layout';
import { NormFields } from '../../components/norms';
import { usePane } from '../../context';
import { ownOf } from '../../tables/source';
import type { NetworkState } from './shared';
import { RuleMaker } from './rule-maker';

/** With more, the options are a list. */
const MAX_BUTTONS = 5;

function Answering({ question }: { question: Question }): VNode {
  const { lang, company, busy, run } = usePane();
  const text = recordsPaneText[lang];
  const { kind, path, options, suggested, answer, sample } = question;
  const [typed, setTyped] = useState('');
  const give = (value: string | undefined): void => {
    const { error } = attempt(() => company.change((now) => withAnswer(now, path, value)));
    if (error) void run(sample, () => Promise.reject(error));
  };
  if (answer !== undefined) {
    return (
      <p>
        <strong>{optionName(kind, String(answer), lang)}</strong>{' '}
        <Button quiet disabled={busy} onClick={() => give(undefined)}>
          {text.takeBack}
        </Button>
      </p>
    );
  }
  const clicked =
    options.length > MAX_BUTTONS ? options.filter((one) => one === suggested || one === 'ignore') : options;
  const listed = options.map((value) => ({ value, label: optionName(kind, value, lang) }));
  const isTyped = options.length === 0 || kind === 'place';
  return (
    <>
      <Row>
        {clicked.map((option) => (
          <Button primary={option === suggested} disabled={busy} onClick={() => give(option)}>
            {optionName(kind, option, lang)}
          </Button>
        ))}
      </Row>
      {clicked !== options && <SelectField label={text.other} value={undefined} options={listed} onChange={give} />}
      {isTyped && (
        <Row>
          <TextField name="answer" label={text.typed[kind] ?? text.other} value={typed} onInput={setTyped} />
          <Button disabled={busy || !typed.trim()} onClick={() => give(typed)}>
            {text.answer}
          </Button>
        </Row>
      )}
    </>
  );
}

function QuestionList({ items, state }: { items: readonly Question[]; state: NetworkState }): VNode {
  const { lang } = usePane();
  const [text, own] = [recordsPaneText[lang], ownOf(state.source)];
  return (
    <Paged items={items} keyOf={({ path }) => path.join('\n')}>
      {(question) => {
        const { kind, message, rows, ids, typed, path } = question;
        const isInWorkbook = own && !isOpen(question) && answerAt(own, path) !== undefined;
        return (
          <div class="stack tight" data-question={kind}>
            <p>{message(lang)}</p>
            {typed.map((row) => (
              <small>{[row.sheet, text.row(row.row, row.text)].filter(Boolean).join(', ')}</small>
            ))}
            <small>{text.reach(formatWhole(rows, lang), ids ? formatWhole(ids.length, lang) : undefined)}</small>
            {isInWorkbook ? (
              <p>{text.inWorkbook(optionName(kind, String(question.answer), lang))}</p>
            ) : (
              <Answering question={question} />
            )}
            {kind === 'wording' && isOpen(question) && <RuleMaker wording={question.sample} state={state} />}
          </div>
        );
      }}
    </Paged>
  );
}

export function Questions({ state }: { state: NetworkState }): VNode {
  const { lang } = usePane();
  const text = recordsPaneText[lang];
  // Each answer has the network assessed again, and the list must not vanish under the user's hand.
  const latest = useRef<readonly Question[]>([]);
  const all = (latest.current = state.result?.questions ?? latest.current);
  const norms = all.flatMap(({ kind, path }) => (kind === 'norm' ? path.slice(1) : []));
  const others = all.filter(({ kind }) => kind !== 'norm');
  const [open, answered] = [others.filter(isOpen), others.filter((one) => !isOpen(one))];
  const lacksNorms = all.some((one) => one.kind === 'norm' && isOpen(one));
  return (
    <>
      {all.some(isOpen) ? <Hint>{text.questionsHint}</Hint> : <Notice tone="success">{text.noneOpen}</Notice>}
      {norms.length > 0 && (
        <Fold open={lacksNorms} title={text.norms} badge={norms.length}>
          <Hint>{text.normsHint}</Hint>
          <NormFields keys={norms} />
        </Fold>
      )}
      {open.length > 0 && <QuestionList items={open} state={state} />}
      {answered.length > 0 && (
        <Fold title={text.answers} badge={answered.length}>
          <QuestionList items={answered} state={state} />
        </Fold>
      )}
    </>
  );
}
