import type { JSX } from 'preact';

const WIDTH = 360;
const HEIGHT = 132;
const MARGIN = { side: 18, top: 24, bottom: 32 };
/** More labels than this would run into each other. */
const MAX_LABELS = 13;

/** A player's place after each of two or more rounds. The better place is the higher. */
export function PlaceChart({ rounds }: { rounds: { round: number; rank: number }[] }): JSX.Element {
  const places = rounds.map(({ rank }) => rank);
  const best = Math.min(...places);
  const range = Math.max(...places) - best;
  const points = places.map((place, index) => ({
    place,
    round: rounds[index].round,
    x: MARGIN.side + (WIDTH - 2 * MARGIN.side) * (index / (places.length - 1)),
    y: MARGIN.top + (HEIGHT - MARGIN.top - MARGIN.bottom) * (range ? (place - best) / range : 0.5),
  }));
  const every = Math.ceil(places.length / MAX_LABELS);
  const labelled = points.filter((_, index) => (places.length - 1 - index) % every === 0);
  return (
    <svg
      class="place-chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Place after each round: ${places.join(', ')}`}
    >
      {labelled.map(({ round, x, y }) => (
        <line key={round} x1={x} x2={x} y1={y} y2={HEIGHT - 18} />
      ))}
      <polyline points={points.map(({ x, y }) => `${x},${y}`).join(' ')} />
      {labelled.map(({ round, place, x, y }) => (
        <g key={round}>
          <circle cx={x} cy={y} r="3.5" />
          <text class="place" x={x} y={y - 10}>
            {place}
          </text>
          <text x={x} y={HEIGHT - 3}>
            R{round}
          </text>
        </g>
      ))}
    </svg>
  );
}
