/** One step with what it comes from. The arrows move among those and select their cells, go into one, and come back. */
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { placeOf, type Spot } from '../../../audit/workbook';
import { groupBy } from '../../../core/lists';
import { auditText } from '../../../i18n/audit/report';
import { explainText } from '../../../i18n/condition/worked';
import type { Lang } from '../../../i18n/language';
import { describeByName } from '../../../i18n/key-names';
import { describeRule, describeValues, showValue } from '../../../report/audit';
import { workedCalculation, type WorkedStep } from '../../../sheets/worked';
import { lineOf, piecesOf } from '../../../sheets/worked/expression';
import { Button, Icon } from '../../components/button';
import { Hint, Notice, Symbols } from '../../components/layout';
import { usePane } from '../../context';
import type { ExplainedCell, Place } from './cell';

type Section = Pick<ExplainedCell, 'assessment' | 'asOf'> & Partial<ExplainedCell>;

/** Of the cells that repeat one wrong value, it names those typed over, and the one in view or else the first. */
function faultsIn(places: readonly Place[], inView?: Spot): Place[] {
  const differing = groupBy(
    places.filter(({ differs }) => differs),
    ({ spot }) => spot.cell?.value,
  );
  const named = [...differing.values()].map(
    (own) => own.find(({ spot }) => inView && placeOf(spot) === placeOf(inView)) ?? own[0],
  );
  return places.filter((place) => named.includes(place) || (place.differs ? place.finding?.typedOver : place.finding));
}

function describeFault({ spot, differs, finding }: Place, { value }: WorkedStep, lang: Lang): string {
  const found = showValue(spot.cell?.value ?? null, lang);
  const expected = showValue(typeof value === 'string' ? { state: value } : (value ?? null), lang);
  const words = differs
    ? [explainText[lang].byMethod(found, expected), finding?.typedOver && auditText[lang].typedOver]
    : finding && [describeValues(finding, lang), describeRule(finding, lang)];
  return [`${placeOf(spot)}.`, ...(words ?? [])].filter(Boolean).join(' ');
}

interface TraceProps {
  readonly section: Section;
  /** The state, by default. */
  readonly start?: string;
  readonly takesFocus: boolean;
}

export function Trace({ section, start = 'state', takesFocus }: TraceProps): VNode {
  const { lang, workbook } = usePane();
  const text = explainText[lang];
  const { all } = useMemo(() => workedCalculation(section.assessment, lang, section), [section, lang]);
  // `from` is the operand that has just been left, which takes the focus back.
  const [{ keys, from }, setTrail] = useState<{ keys: readonly string[]; from?: string }>({ keys: [start] });
  const [unselected, setUnselected] = useState<unknown>();
  const stepsAt = (own: readonly string[]): WorkedStep[] => own.flatMap((key) => all.get(key) ?? []);
  const trail = stepsAt(keys);
  const [step] = stepsAt([...keys].reverse().concat('state')) as [WorkedStep];
  const operands = stepsAt(step.operands);

  const placesOf = ({ key }: WorkedStep): readonly Place[] => section.places?.get(key) ?? [];
  /** The first step stays with the cell that was asked about. */
  const cellOf = (own: WorkedStep): Spot | undefined =>
    own.key === section.step ? section.at : placesOf(own)[0]?.spot;
  const [here, depth] = [cellOf(step), trail.length - 1];
  /** The steps under this one at which the workbook first leaves the method. */
  const causesOf = (own: WorkedStep): WorkedStep[] => [
    ...new Set(
      stepsAt(own.operands).flatMap((operand) => {
        const [deeper, places] = [causesOf(operand), placesOf(operand)];
        return places.some(({ differs, finding }) => finding ?? (differs && deeper.length === 0))
          ? [...deeper, operand]
          : deeper;
      }),
    ),
  ];
  const select = (spot?: Spot): void => {
    setUnselected(undefined);
    if (spot) workbook.open?.selectCell(spot.sheet.name, spot).catch(setUnselected);
  };
  const open = (operand: WorkedStep): void => {
    setTrail({ keys: [...trail, operand].map(({ key }) => key) });
    select(cellOf(operand));
  };
  const backTo = (place: number): void => {
    const [target, left] = [trail[place], trail[place + 1]];
    if (!target || !left) return;
    setTrail({ keys: trail.slice(0, place + 1).map(({ key }) => key), from: left.key });
    select(cellOf(target));
  };

  const root = useRef<HTMLElement>(null);
  const stops = (): HTMLElement[] =>
    Array.from(root.current?.querySelectorAll<HTMLElement>('h2, .operands button') ?? []);
  const mayFocus = useRef(takesFocus);
  useLayoutEffect(() => {
    if (mayFocus.current) stops()[1 + operands.findIndex(({ key }) => key === from)]?.focus();
    mayFocus.current = true;
  }, [keys]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = Math.max(stops().indexOf(event.target as HTMLElement), 0);
    const move = (to: number): void => {
      const operand = operands[to - 1];
      stops()[to]?.focus();
      if (operand ?? to === 0) select(cellOf(operand ?? step));
    };
    const actions: Partial<Record<string, () => unknown>> = {
      ArrowDown: () => move(at + 1),
      ArrowUp: () => move(at - 1),
      ArrowRight: () => at > 0 && stops()[at]?.click(),
      ArrowLeft: () => backTo(depth - 1),
      Backspace: () => backTo(depth - 1),
      Escape: () => backTo(0),
    };
    if (!actions[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    actions[event.key]?.();
  };

  const faults = faultsIn(placesOf(step), here);
  const causes = causesOf(step).flatMap((cause) => faultsIn(placesOf(cause)));
  const whereIs = (spot?: Spot): string | undefined => section.places && (spot ? placeOf(spot) : text.noCell);
  const { symbol = '', formula, numbers, result, unit = '', remarks = [], source } = step;
  // A symbol opens its step by a click. The keyboard has the list of operands for that.
  const drawn = piecesOf(formula).map((piece) => {
    const operand = operands.find((own) => own.symbol === piece);
    return (
      <span class={operand && 'symbol'} onClick={operand && (() => open(operand))}>
        <Symbols text={piece} />
      </span>
    );
  });
  return (
    <section class="trace step stack" ref={root} onKeyDown={onKeyDown}>
      {depth > 0 && (
        <div class="links">
          <Button onClick={() => backTo(depth - 1)}>{text.back}</Button>
          {trail.slice(0, -1).map(({ symbol, title }, place) => (
            <Button quiet onClick={() => backTo(place)}>
              {symbol ? <Symbols text={symbol} /> : title} ›
            </Button>
          ))}
        </div>
      )}
      <div>
        <h2 tabIndex={0}>{step.title}</h2>
        <small>{unselected ? describeByName(unselected, lang) : whereIs(here)}</small>
      </div>
      {faults.length + causes.length > 0 && (
        <Notice tone="warning" title={faults.length > 0 ? text.disagrees : undefined}>
          {faults.map((place) => (
            <p>{describeFault(place, step, lang)}</p>
          ))}
          {causes.length > 0 && <p>{text.causes(causes.map(({ spot }) => placeOf(spot)).join(', '))}</p>}
        </Notice>
      )}
      <p class="equation">
        <Symbols text={symbol && `${symbol} = `} />
        {formula.length > 0 && [drawn, <br />, `= ${lineOf(numbers)}`, <br />, '= ']}
        <strong>{`${result} ${unit}`.trim()}</strong>
      </p>
      {remarks.map((remark) => (
        <p>{remark}</p>
      ))}
      <Hint>{source}</Hint>
      {operands.length > 0 && (
        <ul class="operands" aria-label={text.operands}>
          {operands.map((operand) => (
            <li key={`${step.key} ${operand.key}`}>
              <button type="button" data-step={operand.key} onClick={() => open(operand)}>
                <span>
                  {faultsIn(placesOf(operand)).length + causesOf(operand).length > 0 && (
                    <b class="doubted" role="img" aria-label={text.disagrees} children={<Icon name="warning" />} />
                  )}
                  <Symbols text={operand.symbol ? `${operand.symbol} — ` : ''} />
                  {operand.title}
                  <small>{whereIs(cellOf(operand))}</small>
                </span>
                <strong>{operand.inBook}</strong>
              </button>
            </li>
          ))}
        </ul>
      )}
      <Hint>{text.keys}</Hint>
    </section>
  );
}
