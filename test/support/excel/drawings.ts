/** Charts and the printed page, which the host records and does not draw. */
import type { Area } from '../../../src/sheets/model/model';
import { recorder, refuse, type HostObject } from './api';
import { meaningOfFormat } from './dialect';
import type { HostOptions, HostSheet, HostWorkbook } from './workbook';

/** A method that keeps its argument as a property of its object. */
const keeping = (property: string, pick = (...args: any[]): unknown => args[0]) =>
  function (this: HostObject, ...args: unknown[]) {
    this[property] = pick(...args);
  };
const fill = () => recorder('ChartFill', '', { setSolidColor: keeping('color') });
const addressIn = (range: HostObject) => range.address;

function series(name?: string) {
  const points: HostObject[] = [];
  const point = () =>
    recorder('ChartPoint', 'hasDataLabel', {
      format: recorder('ChartPointFormat', '', { fill: fill() }),
      dataLabel: recorder('ChartDataLabel', 'text position'),
    });
  const markers = 'markerStyle markerSize markerBackgroundColor markerForegroundColor';
  return recorder('ChartSeries', `${markers} gapWidth overlap invertIfNegative hasDataLabels`, {
    name,
    format: recorder('ChartSeriesFormat', '', {
      fill: fill(),
      line: recorder('ChartLineFormat', 'color weight lineStyle'),
    }),
    points: recorder('ChartPointsCollection', '', {
      all: points,
      getItemAt: (index: number) => (points[index] ??= point()),
    }),
    setValues: keeping('y', addressIn),
    setXAxisValues: keeping('x', addressIn),
  });
}

function axis(options: HostOptions): HostObject {
  const own = 'scaleType minimum maximum position tickLabelPosition reversePlotOrder';
  return {
    ...recorder('ChartAxis', own, { title: recorder('ChartAxisTitle', 'text') }),
    /** None while the axis takes the format of its cells. */
    ownFormat: undefined,
    set numberFormat(code: string) {
      this.ownFormat = meaningOfFormat(code, options);
    },
  };
}

export function charts({ options }: HostWorkbook, sheet: HostSheet) {
  function add(chartType: string, source: HostObject, seriesBy: string) {
    const all = Array.from({ length: seriesBy === 'Rows' ? source.rowCount : source.columnCount }, () => series());
    const titleFormat = recorder('ChartTitleFormat', '', { font: recorder('ChartFont', 'size bold') });
    const chart = recorder('Chart', 'displayBlanksAs plotVisibleOnly', {
      chartType,
      title: recorder('ChartTitle', 'text', { format: titleFormat }),
      legend: recorder('ChartLegend', 'visible position'),
      axes: recorder('ChartAxes', '', { categoryAxis: axis(options), valueAxis: axis(options) }),
      series: recorder('ChartSeriesCollection', '', {
        all,
        add: (name: string) => all[all.push(series(name)) - 1],
        getItemAt: (index: number) => all[index] ?? refuse('InvalidArgument', `Series ${index}`),
      }),
      setPosition: keeping('corners', (...cells) => cells.map(addressIn)),
    });
    sheet.charts.push(chart);
    return chart;
  }
  return recorder('ChartCollection', '', { add });
}

export function pageLayout(areaIn: (given: HostObject | string) => Area) {
  const footers = recorder('HeaderFooter', 'leftFooter rightFooter');
  return recorder('PageLayout', 'paperSize orientation zoom', {
    headersFooters: recorder('HeaderFooterGroup', '', { defaultForAllPages: footers }),
    setPrintMargins: keeping('margins', (unit, margins) => ({ unit, ...margins })),
    setPrintArea: keeping('printArea', (range) => range.area),
    setPrintTitleRows: keeping('titleRows', areaIn),
  });
}
