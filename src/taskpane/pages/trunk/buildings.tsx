import type { VNode } from 'preact';
import { itemAt } from '../../../core/lists';
import { BUILDING_LIMITS, MOST_BUILDINGS } from '../../../core/trunk/study';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { studySheetText } from '../../../i18n/trunk/sheets';
import { studyText } from '../../../i18n/trunk/study';
import { units } from '../../../i18n/trunk/terms';
import { parseNumber } from '../../../input/cells';
import {
  describeOrigin,
  fromOrigin,
  originOf,
  readBuildingRows,
  type BuildingRow,
  type TableInput,
} from '../../../input/trunk/tables';
import { Button, Links } from '../../components/button';
import { NumberField, TextField } from '../../components/fields';
import { Fold, Group, Hint, Notice, Row } from '../../components/layout';
import { entryText } from '../../components/parameter-form';
import { usePane, useText } from '../../context';
import { nameOf, SAMPLE_BUILDINGS, type Filled, type Held, type TypedBuilding } from './state';
import { TableImport, type Imported } from './table-import';

function BuildingFields({
  index,
  filled,
  value: buildings,
  set,
  replace,
}: Held<TypedBuilding[]> & { index: number }): VNode {
  const { lang } = usePane();
  const [text, unit] = [useText(trunkPaneText), useText(units)];
  const building = itemAt(buildings, index);
  const name = nameOf(building, index, lang);
  const field = (key: keyof TypedBuilding): Parameters<typeof TextField>[0] => ({
    name: `${key}${index + 1}`,
    label: studyText[lang][key],
    value: entryText(building[key], lang),
    onInput: (value) => set(buildings.map((each, at) => (at === index ? { ...each, [key]: value } : each))),
  });
  const others = buildings.filter((_, at) => at !== index);
  const actions = [
    { label: text.makeFirst, disabled: index === 0, onClick: () => set([building, ...others]) },
    { label: text.remove, onClick: () => replace({ ...filled, value: others }, text.removed(name)) },
  ];
  return (
    <div class="stack building" role="group" aria-label={name}>
      <TextField
        {...field('name')}
        label={`${index + 1}. ${studyText[lang].name}`}
        placeholder={nameOf({}, index, lang)}
      />
      <Row>
        <NumberField {...field('distance')} unit={unit.m} limits={BUILDING_LIMITS.distance} />
        <NumberField {...field('width')} unit={unit.m} limits={BUILDING_LIMITS.width} />
      </Row>
      <Row>
        <NumberField
          {...field('along')}
          label={text.along}
          unit={unit.m}
          limits={BUILDING_LIMITS.along}
          optional={others.length === 0}
        />
        <NumberField {...field('moveCost')} unit={unit.rub} limits={BUILDING_LIMITS.moveCost} optional money />
      </Row>
      {others.length > 0 && <Links to={actions} />}
    </div>
  );
}

type Site = Filled<TypedBuilding[]>;

/**
 * A site has one origin, so a table's positions are counted from that of the buildings it joins. A position that the
 * table does not give is asked for, and one that is too far from the origin is refused by its field.
 */
function joined({ value, origin: known }: Site, rows: readonly BuildingRow[]): Site {
  const placed = (buildings: readonly TypedBuilding[], origin: number): TypedBuilding[] =>
    buildings.map((building) => {
      const along = parseNumber(building.along);
      return along === undefined || origin === 0 ? building : { ...building, along: fromOrigin(along, origin) };
    });
  if (known) return { value: [...value, ...placed(rows, known)], origin: known };
  const all = [...value, ...rows];
  const origin = originOf(all.flatMap(({ along }) => parseNumber(along) ?? []));
  return { value: placed(all, origin), origin: origin || undefined };
}

async function importBuildings(input: TableInput): Promise<Imported<TypedBuilding[]>> {
  const { rows, reports } = await readBuildingRows(input);
  return {
    reports,
    alone: joined({ value: [] }, rows),
    addTo: (site) => (site.value.length + rows.length > MOST_BUILDINGS ? undefined : joined(site, rows)),
  };
}

export function Buildings(held: Held<TypedBuilding[]>): VNode {
  const { value: buildings, filled, set } = held;
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  return (
    <Group title={text.buildings}>
      {filled.origin !== undefined && <Notice tone="info">{describeOrigin(filled.origin)(lang)}</Notice>}
      {buildings.map((_, index) => (
        <BuildingFields {...held} index={index} />
      ))}
      <Hint>{studySheetText[lang].buildingsHint}</Hint>
      <Button disabled={buildings.length >= MOST_BUILDINGS} onClick={() => set([...buildings, { width: 0 }])}>
        {text.add}
      </Button>
      <Fold title={text.fromTable}>
        <TableImport
          table="buildings"
          held={held}
          isUntouched={JSON.stringify(buildings) === JSON.stringify(SAMPLE_BUILDINGS)}
          read={importBuildings}
        />
      </Fold>
    </Group>
  );
}
