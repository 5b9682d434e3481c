/** A beginner's eye for a position: it counts material, and sees one capture ahead. */
import type { Chess, Color, PieceSymbol, Square } from 'chess.js';

const VALUES: Record<PieceSymbol, number> = { p: 1, n: 3, b: 3, r: 5, q: 9, k: 100 };
const SAN = /^([KQRBN]?)([a-h]?[1-8]??)x?([a-h][1-8])/;

const opponentOf = (colour: Color): Color => (colour === 'w' ? 'b' : 'w');

/** In pawns, for the side to move. It never plays the move, which is what takes chess.js long. */
export function worthOf(chess: Chess, san: string): number {
  if (san.endsWith('#')) return 1000;
  if (san.startsWith('O-O')) return 0.7;
  const us = chess.turn();
  const [, letter, hint, to] = SAN.exec(san) as string[] as [string, string, string, Square];
  const piece = (letter.toLowerCase() || 'p') as PieceSymbol;
  const guards = chess.attackers(to, us);
  const from = guards.find((it) => chess.get(it)?.type === piece && it.includes(hint));
  const gain = valueAt(chess, to) + (san.includes('=Q') ? VALUES.q - 1 : 0);
  const isGuarded = guards.some((square) => square !== from);
  const risk = piece === 'k' ? 0 : lossOn(chess, to, VALUES[piece], us, isGuarded);
  const relief = from && piece !== 'k' ? threatTo(chess, from, us) : 0;
  const placing = placingOf(piece, to, us) - (from ? placingOf(piece, from, us) : 0);
  return gain - risk + 0.9 * relief + placing + (san.endsWith('+') ? 0.1 : 0);
}

/** In pawns for White, once the side to move has made its best capture. */
export function leadOf(chess: Chess): number {
  const pieces = chess.board().flatMap((rank) => rank.filter((it) => it !== null));
  const signOf = (colour: Color): number => (colour === 'w' ? 1 : -1);
  const material = pieces.reduce((sum, it) => sum + signOf(it.color) * VALUES[it.type], 0);
  const targets = pieces.filter(({ color, type }) => color !== chess.turn() && type !== 'k');
  const threats = targets.map(({ square, color }) => threatTo(chess, square, color));
  return material + signOf(chess.turn()) * Math.max(0, ...threats);
}

function valueAt(chess: Chess, square: Square): number {
  const piece = chess.get(square);
  return piece ? VALUES[piece.type] : 0;
}

function threatTo(chess: Chess, square: Square, owner: Color): number {
  return lossOn(chess, square, valueAt(chess, square), owner, chess.isAttacked(square, owner));
}

function lossOn(
  chess: Chess,
  square: Square,
  value: number,
  owner: Color,
  isGuarded: boolean,
): number {
  const attackers = chess.attackers(square, opponentOf(owner)).map((it) => valueAt(chess, it));
  if (attackers.length === 0) return 0;
  return isGuarded ? Math.max(0, value - Math.min(...attackers)) : value;
}

/** Pieces like the centre, knights and bishops leave home, and the king stays there. */
function placingOf(piece: PieceSymbol, square: Square, colour: Color): number {
  const rank = colour === 'w' ? Number(square[1]) : 9 - Number(square[1]);
  const central = 3.5 - Math.abs(square.charCodeAt(0) - 'a'.charCodeAt(0) - 3.5);
  if (piece === 'k') return -0.3 * rank - 0.1 * central;
  if (piece === 'p') return 0.03 * central;
  if (piece === 'r') return 0.08 * central;
  const developed = rank > 1 ? (piece === 'q' ? 0.1 : 0.35) : 0;
  return developed + 0.04 * (central + Math.min(rank, 5));
}
