import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Colour } from '../../../shared/index.ts';
import { memo } from '../common/rendering.ts';
import { colourToMove, FILES, type Position, piecesOf } from './position.ts';
import './chessboard.css';

const URLS = import.meta.glob<string>('./pieces/*.svg', { eager: true, import: 'default' });
/** All twelve are held, so that none is missing when a board is first drawn or a pawn promotes. */
const PICTURES = new Map(
  Object.entries(URLS).map(([path, src]) => [path, Object.assign(new Image(), { src })]),
);
const LINES = [0, 1, 2, 3, 4, 5, 6, 7];
const DARK_SQUARES = LINES.map((y) => `M${1 - (y % 2)} ${y}${'h1v1h-1zm2 0'.repeat(4)}`).join('');

interface ChessboardProps extends Position {
  /** Whose side is nearest to the reader. */
  bottom: Colour;
  hasCoordinates?: boolean;
}

/** A picture of a position, hidden from screen readers. A square is one unit wide. */
export const Chessboard = memo((props: ChessboardProps) => {
  const { fen, lastMove, san, bottom, hasCoordinates } = props;
  const pieces = piecesOf(fen);
  const shown = useRef(pieces);
  const before = shown.current;
  shown.current = pieces;

  const place = (square: string): { x: number; y: number } => {
    const [x, y] = [FILES.indexOf(square[0]), 8 - Number(square[1])];
    return bottom === 'white' ? { x, y } : { x: 7 - x, y: 7 - y };
  };
  const [from, to] = lastMove ? [lastMove.slice(0, 2), lastMove.slice(2, 4)] : [];
  const slide = from && to && before.has(from) ? offset(place(from), place(to)) : undefined;
  const king = colourToMove(fen) === 'white' ? 'K' : 'k';
  const checked = /[+#]$/.test(san ?? '') && [...pieces].find(([, piece]) => piece === king)?.[0];
  return (
    <svg class="chessboard" viewBox="0 0 8 8" aria-hidden="true">
      <path class="dark-squares" d={DARK_SQUARES} />
      {from && <rect class="last-move" {...place(from)} width="1" height="1" />}
      {to && <rect class="last-move" {...place(to)} width="1" height="1" />}
      {checked && <rect class="check" {...place(checked)} width="1" height="1" rx="0.5" />}
      {hasCoordinates && <Coordinates bottom={bottom} />}
      <g>
        {[...pieces].map(([square, piece]) => (
          <image
            key={piece + square}
            href={pictureOf(piece)}
            {...place(square)}
            width="1"
            height="1"
            class={slide && square === to ? 'moved' : undefined}
            style={square === to ? slide : undefined}
          />
        ))}
      </g>
    </svg>
  );
});

function pictureOf(piece: string): string | undefined {
  const kind = piece.toUpperCase();
  return PICTURES.get(`./pieces/${piece === kind ? 'w' : 'b'}${kind}.svg`)?.src;
}

function offset(from: { x: number; y: number }, to: typeof from): Record<string, string> {
  return { '--from': `${from.x - to.x}px ${from.y - to.y}px` };
}

/** In hundredths of a square, since a browser may refuse to set type a fifth of a pixel high. */
function Coordinates({ bottom }: { bottom: Colour }): JSX.Element {
  return (
    <g class="coordinates" transform="scale(0.01)">
      {LINES.flatMap((line) => [
        <text key={`rank ${line}`} x="4" y={100 * line + 20}>
          {bottom === 'white' ? 8 - line : line + 1}
        </text>,
        <text key={`file ${line}`} x={100 * line + 97} y="795" text-anchor="end">
          {FILES[bottom === 'white' ? line : 7 - line]}
        </text>,
      ])}
    </g>
  );
}
