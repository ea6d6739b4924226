import { bilingual } from '../language';

export const probabilitySheetText = bilingual(
  {
    title: (ofPipelines: string) =>
      `Расчёт вероятности возникновения аварии для ${ofPipelines} при двух вариантах эксплуатации`,
    variant: 'Вариант',
    running: 'до очередной оценки',
    overhauled: 'после ремонта',
    formulas: 'Формулы',
    legend:
      'Индексы: ут — утечки; мп — механические повреждения; рс — разрывы сварных стыков; пр — прочие причины; м — обнаружение при мониторинге; заг — загазованность; взг — возгорание. Потоки ω даны в 1/(км·год), L — в км, T — в годах.',
    perKm: 'Вероятности утечек по трём прочим причинам (мп, рс, пр) посчитаны на 1 км, как в опубликованном примере.',
  },
  {
    title: (ofPipelines) => `Accident probability for ${ofPipelines} in the two variants of operation`,
    variant: 'Variant',
    running: 'until the next assessment',
    overhauled: 'after overhaul',
    formulas: 'Formulas',
    legend:
      'Indices: ут leaks; мп mechanical damage; рс broken welds; пр other causes; м found by monitoring; заг gas accumulates; взг ignition. Rates ω are in 1/(km·year), L in km, T in years.',
    perKm: 'The three other leak causes (мп, рс, пр) are taken per 1 km, as in the published example.',
  },
);

export const riskSheetText = bilingual(
  {
    title: (ofPipelines: string) =>
      `Расчёт величины риска отказов, обусловленных техническим состоянием ${ofPipelines}`,
    running: 'При продолжении эксплуатации до очередной оценки',
    overhauled: 'После капитального ремонта (реконструкции)',
    verdict: 'Оценка технического состояния',
    ratio: 'Отношение рисков R^{тс} / R^{пр}',
    condition: 'Отношение рисков',
    state: 'Техническое состояние',
    decision: 'Принимаемое решение',
    range: 'Возможные состояния: от и до',
  },
  {
    title: (ofPipelines) => `Risk of failures due to the condition of ${ofPipelines}`,
    running: 'If the pipeline runs on until the next assessment',
    overhauled: 'After overhaul (reconstruction)',
    verdict: 'Verdict',
    ratio: 'Risk ratio R^{тс} / R^{пр}',
    condition: 'Risk ratio',
    state: 'Condition',
    decision: 'Decision',
    range: 'Possible states: from and to',
  },
);

/** The formulas printed under the tables; #1 and #2 stand for the kind's two failures. */
export const FORMULA_LINES = {
  probability: [
    'B_{гп}^{св} = B_{гп} · k_{св};      ω_{#1}^{ут} = ω_{#1}^{ср} · B_{гп}^{св} / B^{ср};      p^{ут} = 1 − exp(−ω^{ут} · L_{гп} · T_{отс})',
    'P_{Σ}^{ут} = 1 − (1 − p_{#1}^{ут}) · (1 − p_{мп}^{ут}) · (1 − p_{рс}^{ут}) · (1 − p_{пр}^{ут});      P_{ав} = P_{Σ}^{ут} · (1 − P_{Σ}^{м}) · p_{заг} · p_{взг}',
  ],
  rtc: 'R^{тс} = L_{уч} · T_{отс} · (З_{#1} · ω_{#1}^{тс} + З_{#2} · ω_{#2}^{тс}) + У_{ав} · P_{ав}^{тс};      ω = ω^{ср} · B_{уч} · k_{св} / B^{ср};      n = ω · L_{уч} · T_{отс}',
  rpr: 'R^{пр} = L_{уч} · [З_{тд} + δ_{уч} · (З_{пир} · k_{пир} + З_{кр}) + T_{отс} · (З_{#1} · ω_{#1}^{пр} + З_{#2} · ω_{#2}^{пр})] + У_{ав} · P_{ав}^{пр}',
} as const;
