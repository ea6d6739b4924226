import type { VNode } from 'preact';
import { FACTORS, type FactorCode } from '../../../core/trunk/factors';
import { FACTOR_SCORE } from '../../../core/trunk/parameters';
import { SIDES } from '../../../core/trunk/rates';
import { factorNames, groupNames } from '../../../i18n/trunk/factors';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { sideNames } from '../../../i18n/trunk/terms';
import { SCORE_COLUMNS, readScores } from '../../../input/trunk/tables';
import { Button } from '../../components/button';
import { NumberField } from '../../components/fields';
import { Fold, Hint, Row } from '../../components/layout';
import { entryText } from '../../components/parameter-form';
import { usePane, useText } from '../../context';
import type { Held, TypedScores } from './state';
import { TableImport } from './table-import';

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
            value={entryText(scores[side]?.[code], lang)}
            onInput={(typed) => set({ ...scores, [side]: { ...scores[side], [code]: typed } })}
          />
        ))}
      </Row>
    </div>
  );
}

export function Scores(held: Held<TypedScores>): VNode {
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  return (
    <Fold title={text.scores}>
      <Hint>{text.scoresHint}</Hint>
      <TableImport
        columns={SCORE_COLUMNS}
        label={text.scoresTable}
        take={async (input) => {
          const { scores, reports } = await readScores(input);
          held.set(scores);
          return reports;
        }}
      />
      {groupNames[lang].map((name, index) => (
        <Fold title={`${index + 1}. ${name}`}>
          {FACTORS.filter(({ group }) => group === index).map(({ code }) => (
            <FactorFields code={code} {...held} />
          ))}
        </Fold>
      ))}
      <Button quiet onClick={() => held.set({})}>
        {text.clear}
      </Button>
    </Fold>
  );
}
