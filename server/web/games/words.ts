/** Moves and positions for a screen reader, which would spell out `Nxe5+`. */
import { type Colour, listed } from '../../../shared/index.ts';
import { COLOUR_NAMES } from '../common/formatting.ts';
import { piecesOf } from './position.ts';

const PIECE_NAMES: Record<string, string> = {
  K: 'king',
  Q: 'queen',
  R: 'rook',
  B: 'bishop',
  N: 'knight',
  P: 'pawn',
};

const SAN = /^([KQRBN])?([a-h]?[1-8]?)(x)?([a-h][1-8])(?:=([QRBN]))?/;

/** @example moveInWords(5, 'Nxe5+') // 'Move 3, White: knight takes e5, check' */
export function moveInWords(ply: number, san: string): string {
  const colour = COLOUR_NAMES[ply % 2 === 1 ? 'white' : 'black'];
  const check = san.endsWith('#') ? ', checkmate' : san.endsWith('+') ? ', check' : '';
  return `Move ${Math.ceil(ply / 2)}, ${colour}: ${actionInWords(san)}${check}`;
}

function actionInWords(san: string): string {
  if (san.startsWith('O-O')) return `castles ${san.startsWith('O-O-O') ? 'queen' : 'king'}side`;
  const [, piece = 'P', from, takes, to, promotion] = SAN.exec(san) ?? [];
  const mover = from ? `${PIECE_NAMES[piece]} from ${from}` : PIECE_NAMES[piece];
  const becomes = promotion ? `, promotes to ${PIECE_NAMES[promotion]}` : '';
  return `${mover} ${takes ? 'takes' : 'to'} ${to}${becomes}`;
}

/** Such as "White: king on g1; rooks on a1 and f1." */
export function sideInWords(fen: string, colour: Colour): string {
  const pieces = [...piecesOf(fen)];
  const kinds = Object.entries(PIECE_NAMES).flatMap(([letter, name]) => {
    const own = colour === 'white' ? letter : letter.toLowerCase();
    const squares = pieces.flatMap(([square, piece]) => (piece === own ? square : [])).sort();
    if (squares.length === 0) return [];
    return `${name}${squares.length > 1 ? 's' : ''} on ${listed(squares)}`;
  });
  return `${COLOUR_NAMES[colour]}: ${kinds.join('; ')}.`;
}
