import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { wrapperOf } from '../../src/functions/define';
import { builtDist } from '../support/built';
import { CellError, loadFunctions, readMetadata } from '../support/functions';

const FACTS = 'length diameter wall pressure skp skpGrowth pip pipGrowth conditions [water] [workingPressure]';
const OPERATION = 'length years cost1 omegaSection1 cost2 omegaSection2 damage pav';
/** Workbooks depend on these. More optional arguments may follow; none may be renamed, moved or removed. */
const SIGNATURES = {
  SCORE: 'factor value [bands]',
  BGP: 'alpha beta score [total]',
  MATCHES: 'answers [reference]',
  KSV: 'answers [reference] [coefficients]',
  OMEGA: 'omegaAvg b [bAvg]',
  PLEAK: 'omega length [years]',
  PSUM: 'p1 [p2] [p3] [p4]',
  PAV: 'pSum [pDetect] [pGas] [pIgnite]',
  RTC: OPERATION,
  RPR: `${OPERATION} costDiagnosis costDesign kDesign costOverhaul [share]`,
  STATE: 'rtc rpr [lang] [thresholds]',
  DECISION: 'rtc rpr [lang] [thresholds] [texts]',
  DUE: 'kind commissioned [lastAssessed]',
  'BGP.STEEL': FACTS,
  'KSV.STEEL': FACTS,
  'BSV.STEEL': FACTS,
  'BAFTER.STEEL': FACTS,
  'PAV.STEEL': 'bsv length [params]',
  'RTC.STEEL': 'bsv length [params]',
  'RPR.STEEL': 'bgpAfter length [params]',
  BLIMIT: 'ratio bgpAfter length [params]',
  ASSESS: 'register [params]',
  'WEIBULL.SHAPE': 'inSettlement corrosive stray',
  'WEIBULL.RATE': 'diameter wall leaks contacts1 contacts2 contacts3 [rates]',
  'WEIBULL.OBSERVED': 'failed working years',
  'WEIBULL.P': 'rate shape years',
  'WEIBULL.HAZARD': 'rate shape years',
  'WEIBULL.LIFE': 'rate shape [pPlan]',
  'WEIBULL.VERDICT': 'rate shape [pPlan] [years] [lang]',
  'WEIBULL.FIT': 'times failed [counts]',
  'OVERHAUL.DENSITY': 'rate [sigma]',
  'OVERHAUL.LIMIT': 'share [done] [sigma]',
  'OVERHAUL.RATE': 'share [done] [sigma] [residual]',
  'OVERHAUL.SHARE': 'target [done] [sigma] [residual]',
  'TRUNK.SCORE': 'scores',
  'TRUNK.RATE': 'score kRegion kAge kCategory [avg]',
  'MCHS.RATE': 'hole diameter wall depth [params]',
  FLAME: 'flow',
  HARM: 'distance [r100] [r1]',
  RISK: 'distance [casing] [along] [params]',
  CASING: 'distance [limit] [params]',
  SETBACK: '[casing] [limit] [params]',
};

const withoutHelp = (metadata) => JSON.stringify(metadata, (key, value) => (key === 'description' ? undefined : value));
const helpOf = ({ functions }) =>
  functions.flatMap((entry) => [entry, ...entry.parameters]).map((part) => part.description);

describe('functions.json', () => {
  test.each(Object.entries(SIGNATURES))('%s keeps its signature', (id, signature) => {
    const names = loadFunctions()
      .declared.get(id)
      .parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
    const published = signature.split(' ');
    expect(names.slice(0, published.length)).toEqual(published);
    expect(names.slice(published.length).filter((name) => !name.startsWith('['))).toEqual([]);
  });

  test('has ids that Excel accepts, each once, with optional arguments last', () => {
    const { functions } = readMetadata();
    expect(new Set(functions.map(({ id }) => id)).size).toBe(functions.length);
    for (const { id, name, parameters } of functions) {
      expect(id).toMatch(/^[A-Z][A-Z0-9.]{2,127}$/);
      expect(id).not.toMatch(/^[A-Z]{1,3}\d+$/);
      expect(name).toBe(id);
      expect(parameters.map(({ optional }) => (optional ? 'o' : 'r')).join('')).toMatch(/^r*o*$/);
    }
  });

  test('differs between the languages in its help alone (office-js 891)', () => {
    const [ru, en] = [readMetadata(), readMetadata('functions.en.json')];
    expect(withoutHelp(en)).toBe(withoutHelp(ru));
    expect(helpOf(ru).filter((text) => !/[а-я]{2}/i.test(text))).toEqual([]);
    expect(helpOf(en).filter((text) => !/[a-z]{2}/i.test(text))).toEqual([]);
  });

  test('lacks the flag that crashes Excel LTSC 2021 (office-js 4385)', () => {
    expect(Object.keys(readMetadata())).toEqual(['allowErrorForDataTypeAny', 'functions']);
  });

  test('declares nothing volatile, streaming or repeating', () => {
    expect(withoutHelp(readMetadata())).not.toMatch(/"(options|repeating)"/);
  });
});

describe('functions.js', () => {
  test('associates every id as it loads, with CustomFunctions as its only global (office-js 4769)', () => {
    expect([...loadFunctions().wrappers.keys()]).toEqual(readMetadata().functions.map(({ id }) => id));
  });

  test('does nothing where Office.js did not load', () => {
    const globals = {};
    vm.runInNewContext(fs.readFileSync(path.join(builtDist('functions'), 'functions.js'), 'utf8'), globals);
    expect(globals).toEqual({});
  });
});

describe('a matrix result (office-js 1503)', () => {
  const returning = (result) => wrapperOf({ args: [], run: () => result } as any);
  beforeAll(() => Object.assign(globalThis, { CustomFunctions: { Error: CellError, ErrorCode: {} } }));

  test('is made rectangular and free of null', () => {
    expect(returning([[1, null, 'а'], [2]])()).toEqual([
      [1, '', 'а'],
      [2, '', ''],
    ]);
  });

  test.each([NaN, Infinity])('never holds %p', (value) => {
    expect(returning([[1, value]])).toThrow(CellError);
  });
});
