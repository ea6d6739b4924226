import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { itemAt } from '../../../core/lists';
import { BUILDING_LIMITS, MOST_BUILDINGS } from '../../../core/trunk/study';
import type { Lang } from '../../../i18n/language';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { studySheetText } from '../../../i18n/trunk/sheets';
import { units } from '../../../i18n/trunk/terms';
import { readBuildings, type TableInput } from '../../../input/trunk/tables';
import { Button } from '../../components/button';
import { NumberField, TextField } from '../../components/fields';
import { Fold, Group, Hint, Row } from '../../components/layout';
import { entryText } from '../../components/parameter-form';
import { usePane, useText } from '../../context';
import { nameOf, SAMPLE_BUILDINGS, type Held, type TypedBuilding } from './state';
import { TableImport, type Imported } from './table-import';

type Shift = -1 | 1;

interface BuildingProps {
  readonly building: TypedBuilding;
  readonly index: number;
  readonly onChange: (building: TypedBuilding) => void;
  readonly count: number;
  readonly onRemove: () => void;
  readonly onShift: (by: Shift) => void;
}

function BuildingFields({ building, index, count, onChange, onRemove, onShift }: BuildingProps): VNode {
  const { lang } = usePane();
  const [text, unit] = [useText(trunkPaneText), useText(units)];
  const field = (key: keyof TypedBuilding): Parameters<typeof TextField>[0] => ({
    name: `${key}${index + 1}`,
    label: text[key],
    value: entryText(building[key], lang),
    onInput: (value) => onChange({ ...building, [key]: value }),
  });
  return (
    <div class="stack building" role="group" aria-label={nameOf(building, index, lang)}>
      <TextField {...field('name')} label={`${index + 1}. ${text.name}`} placeholder={nameOf({}, index, lang)} />
      <Row>
        <NumberField {...field('distance')} unit={unit.m} limits={BUILDING_LIMITS.distance} />
        <NumberField {...field('width')} unit={unit.m} limits={BUILDING_LIMITS.width} />
      </Row>
      <Row>
        <NumberField {...field('along')} unit={unit.m} limits={BUILDING_LIMITS.along} />
        <NumberField {...field('moveCost')} unit={unit.rub} limits={BUILDING_LIMITS.moveCost} optional money />
      </Row>
      {count > 1 && (
        <div class="links">
          <Button quiet disabled={index === 0} onClick={() => onShift(-1)}>
            {text.up}
          </Button>
          <Button quiet disabled={index === count - 1} onClick={() => onShift(1)}>
            {text.down}
          </Button>
          <Button quiet onClick={onRemove}>
            {text.remove}
          </Button>
        </div>
      )}
    </div>
  );
}

async function importBuildings(input: TableInput, lang: Lang): Promise<Imported<TypedBuilding[]>> {
  const { buildings, reports } = await readBuildings(input, lang);
  const has = (wanted: string): boolean => reports.some(({ columns }) => columns.some(({ key }) => key === wanted));
  // Among others, a building is numbered anew, and a position that the table does not give is asked for.
  const joining = buildings.map(({ name, along, ...sizes }) => ({
    ...sizes,
    ...(has('name') && { name }),
    ...(has('along') && { along }),
  }));
  return {
    reports,
    value: buildings,
    addTo: (typed) => (typed.length + joining.length > MOST_BUILDINGS ? undefined : [...typed, ...joining]),
  };
}

export function Buildings(held: Held<TypedBuilding[]>): VNode {
  const { value: buildings, set, replace } = held;
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  const list = useRef<HTMLDivElement>(null);
  const shifted = useRef<{ to: number; by: Shift }>(undefined);
  const shift = (from: number, by: Shift): void => {
    const to = from + by;
    shifted.current = { to, by };
    set(buildings.map((_, at) => itemAt(buildings, at === from ? to : at === to ? from : at)));
  };
  // The focus goes with the building, so that the same key moves it on.
  useLayoutEffect(() => {
    if (!shifted.current) return;
    const { to, by } = shifted.current;
    shifted.current = undefined;
    list.current?.children[to]?.querySelectorAll<HTMLElement>('.links button')[by < 0 ? 0 : 1]?.focus();
  });
  const remove = (index: number): void =>
    replace(
      buildings.filter((_, at) => at !== index),
      text.removed(nameOf(itemAt(buildings, index), index, lang)),
    );
  return (
    <Group title={text.buildings}>
      <div class="stack" ref={list}>
        {buildings.map((building, index) => (
          <BuildingFields
            {...{ building, index, count: buildings.length }}
            onChange={(changed) => set(buildings.map((each, at) => (at === index ? changed : each)))}
            onRemove={() => remove(index)}
            onShift={(by) => shift(index, by)}
          />
        ))}
      </div>
      <Hint>{studySheetText[lang].buildingsHint}</Hint>
      <Button disabled={buildings.length >= MOST_BUILDINGS} onClick={() => set([...buildings, { width: 0 }])}>
        {text.add}
      </Button>
      <Fold title={text.fromTable}>
        <TableImport
          table="buildings"
          held={held}
          isUntouched={JSON.stringify(buildings) === JSON.stringify(SAMPLE_BUILDINGS)}
          read={(input) => importBuildings(input, lang)}
        />
      </Fold>
    </Group>
  );
}
