import type { VNode } from 'preact';
import { FACTORS, type FactorCode } from '../../../core/trunk/factors';
import { FACTOR_SCORE } from '../../../core/trunk/parameters';
import { SIDES, type Side } from '../../../core/trunk/rates';
import { factorNames, groupNames } from '../../../i18n/trunk/factors';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { sideNames } from '../../../i18n/trunk/terms';
import { isBlank } from '../../../input/cells';
import { readScores, type TableInput } from '../../../input/trunk/tables';
import { Button } from '../../components/button';
import { NumberField } from '../../components/fields';
import { Fold, Hint, Row } from '../../components/layout';
import { entryText } from '../../components/parameter-form';
import { usePane, useText } from '../../context';
import type { Held, TypedScores } from './state';
import { TableImport, type Imported } from './table-import';

/** A column that is begun must be finished. */
const isMissing = (scores: TypedScores, side: Side, code: FactorCode): boolean =>
  isBlank(scores[side]?.[code]) && !Object.values(scores[side] ?? {}).every(isBlank);

function FactorFields({ code, value: scores, set }: Held<TypedScores> & { code: FactorCode }): VNode {
  const { lang } = usePane();
  const name = `${code}. ${factorNames[lang][code]}`;
  return (
    <div class="factor" role="group" aria-label={name}>
      <p>{name}</p>
      <Row>
        {SIDES.map((side) => (
          <NumberField
            {...{ name: `${side}-${code}`, label: sideNames[lang][side], limits: FACTOR_SCORE, optional: true }}
            hint={isMissing(scores, side, code) ? trunkPaneText[lang].scoreNeeded : undefined}
            value={entryText(scores[side]?.[code], lang)}
            onInput={(typed) => set({ ...scores, [side]: { ...scores[side], [code]: typed } })}
          />
        ))}
      </Row>
    </div>
  );
}

/** Added, a column of the table takes the place of the same column, and leaves the other as it was typed. */
async function importScores(input: TableInput): Promise<Imported<TypedScores>> {
  const { scores, reports } = await readScores(input);
  return { reports, value: scores, addTo: (typed) => ({ ...typed, ...scores }) };
}

export function Scores(held: Held<TypedScores>): VNode {
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  const isEmpty = SIDES.every((side) => Object.values(held.value[side] ?? {}).every(isBlank));
  const badgeOf = (factors: readonly { code: FactorCode }[]): string | undefined => {
    const { length } = factors.flatMap(({ code }) => SIDES.filter((side) => isMissing(held.value, side, code)));
    return length > 0 ? text.scoresLeft(length) : undefined;
  };
  return (
    <Fold title={text.scores} badge={badgeOf(FACTORS)}>
      <Hint>{text.scoresHint}</Hint>
      <TableImport table="scores" held={held} isUntouched={isEmpty} read={importScores} />
      {groupNames[lang].map((name, index) => (
        <Fold title={`${index + 1}. ${name}`} badge={badgeOf(FACTORS.filter(({ group }) => group === index))}>
          {FACTORS.filter(({ group }) => group === index).map(({ code }) => (
            <FactorFields code={code} {...held} />
          ))}
        </Fold>
      ))}
      <Button quiet disabled={isEmpty} onClick={() => held.replace({}, text.cleared)}>
        {text.clear}
      </Button>
    </Fold>
  );
}
