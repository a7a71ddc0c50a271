import { inWords } from './summary.js';

const WIDTH = 860;
const LABELS = 290;
const PLOT = 420;
const TOP = 64;
const ROW = 24;

/** Bars from 1x on a logarithmic axis, so that half as fast looks as bad as twice as fast looks good. */
export function drawChart(rows: readonly { work: string; speedUp: number }[]): string {
  // A bar stops at eight times, so that one far longer does not flatten the others.
  const powers = rows.map(({ speedUp }) => Math.max(-3, Math.min(3, Math.log2(speedUp))));
  const lowest = Math.floor(Math.min(0, ...powers));
  const highest = Math.ceil(Math.max(1, ...powers));
  const x = (power: number): number => Math.round(LABELS + ((power - lowest) / (highest - lowest)) * PLOT);
  const bottom = TOP + rows.length * ROW;

  const ticks = Array.from({ length: highest - lowest + 1 }, (_, index) => lowest + index).map(
    (power) =>
      `<path d="M${x(power)} ${TOP - 4}V${bottom}" stroke="${power === 0 ? '#24292f' : '#d8dee4'}"/>` +
      `<text x="${x(power)}" y="${bottom + 18}" text-anchor="middle" fill="#57606a">${2 ** power}x</text>`,
  );
  const bars = rows.map(({ work, speedUp }, index) => {
    const y = TOP + index * ROW;
    const [left, right] = [x(Math.min(0, powers[index])), x(Math.max(0, powers[index]))];
    return (
      `<text x="${LABELS - 12}" y="${y + 14}" text-anchor="end">${work}</text>` +
      `<rect x="${left}" y="${y + 2}" width="${right - left}" height="16" fill="${speedUp >= 1 ? '#0969da' : '#bc4c00'}"/>` +
      `<text x="${right + 6}" y="${y + 14}">${inWords(speedUp)}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#24292f">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="16" y="24" font-size="16" font-weight="bold">Speed against the fastest peer in each cell</text>',
    '<text x="16" y="44" fill="#57606a">At 100,000 items. To the right of the dark line, sorted-collections is faster. Bars stop at eight times.</text>',
    ...ticks,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
