import * as echarts from 'echarts';

/** The time for an insert, in nanoseconds, at each number of items. */
export interface Line {
  readonly name: string;
  readonly points: readonly (readonly [items: number, nanoseconds: number])[];
}

// The background is transparent, so every colour has a contrast of at least 3 against both white and a dark
// page.
const INK = '#7a828c';
const COLOURS = ['#d9534f', '#c47a00', INK, '#1f86e0'];
const DASHES = ['dashed', 'dotted', 'dashed', 'solid'] as const;

export function formatTime(nanoseconds: number): string {
  const [unit, size] = nanoseconds < 1e3 ? ['ns', 1] : nanoseconds < 1e6 ? ['µs', 1e3] : ['ms', 1e6];
  return `${Number((nanoseconds / size).toPrecision(2))} ${unit}`;
}

/** An SVG chart of four lines, of which ours is the last. */
export function drawInserts(lines: readonly Line[]): string {
  const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 720, height: 300 });
  const axis = {
    type: 'log',
    nameLocation: 'middle',
    nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: { lineStyle: { color: INK } },
    splitLine: { lineStyle: { color: INK, opacity: 0.25 } },
  } as const;
  chart.setOption({
    animation: false,
    textStyle: { fontFamily: 'sans-serif' },
    grid: { left: 76, right: 150, top: 12, bottom: 48 },
    xAxis: { ...axis, name: 'items in the list', nameGap: 30, axisLabel: { color: INK, fontSize: 13 } },
    yAxis: {
      ...axis,
      name: 'time for one insert',
      nameGap: 58,
      axisLabel: { color: INK, fontSize: 13, formatter: formatTime },
    },
    series: lines.map(({ name, points }, index) => ({
      type: 'line',
      name,
      data: points,
      color: COLOURS[index],
      symbol: 'circle',
      lineStyle: { type: DASHES[index], width: index === lines.length - 1 ? 3 : 2 },
      endLabel: { show: true, formatter: name, color: COLOURS[index], fontSize: 13, fontWeight: 'bold' },
      labelLayout: { moveOverlap: 'shiftY' },
    })),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return `${svg}\n`;
}
