/** The output of `-l`: what the pairing of a round knew about each player, with tabs between. */
import { type PairingCard, pairingCards } from '../../engine/dutch/pairing-cards.ts';
import { scoreAfter } from '../../engine/points.ts';
import {
  type Colour,
  isRoundRobin,
  type Pairing,
  type Rules,
  type Tournament,
} from '../../engine/tournament.ts';
import { basisName } from '../basis.ts';
import { playerLookup } from '../players.ts';

type Cell = string | number;
type Row = [player: number, ...cells: Cell[]];

export interface ListedRound {
  round: number;
  pairing: Pairing;
}

const LETTERS: Record<Colour, string> = { white: 'W', black: 'B' };
const FLOATS = { up: 'U', down: 'D' };

/** Our own layout, under a title. */
export function checkList(tournament: Tournament, rules: Rules, listed: ListedRound): string {
  const { round } = listed;
  const [headings, cards] = isRoundRobin(tournament)
    ? [['ID', 'Pts'], scoreRows(tournament, round)]
    : [['ID', 'Pts', 'Colours', 'Pref', 'Bye', '-1R', '-2R'], cardRows(tournament, rules, round)];
  const gamesOf = gameCells(tournament, listed);
  const rows = cards.map((row) => [...row, ...gamesOf(row[0])]);
  const table = [[...headings, 'Cur', ...roundHeadings(round)], ...rows];
  const lines = table.map((row) => `${row.join('\t')}\n`).join('');
  return `Round #${round}, ${basisName(tournament, rules)}\n${lines}`;
}

/** The layout of bbpPairings: columns aligned to the right, and an empty line before each score. */
export function bbpCheckList(tournament: Tournament, rules: Rules, listed: ListedRound): string {
  const { round } = listed;
  const gamesOf = gameCells(tournament, listed);
  const cards = pairingCards(tournament, { rules, round });
  const headings = ['ID', 'Pts', '-'.repeat(round), 'Pref', 'C2', 'C14', 'C16', 'Cur', ''];
  const table = [
    [...headings, ...roundHeadings(round)],
    ...cards.map((pairingCard) => {
      const [number, , colours, , ...rest] = cardRow(pairingCard);
      const [current, ...past] = gamesOf(number);
      const points = pairingCard.score.toFixed(Number.isInteger(pairingCard.score * 10) ? 1 : 2);
      return [
        number,
        points,
        colours,
        bbpPreference(pairingCard),
        ...rest,
        current,
        '',
        ...past,
      ].map(String);
    }),
  ];
  const widths = table[0].map((_, at) => Math.max(...table.map((row) => row[at].length)));
  const [heading, ...lines] = table.map(
    (row) => `${row.map((cell, at) => cell.padStart(widths[at])).join('\t')}\t\n`,
  );
  const groups = lines.map((line, at) =>
    cards[at].score === cards[at - 1]?.score ? line : `\n${line}`,
  );
  return `\n${heading}${groups.join('')}\n\n`;
}

function roundHeadings(round: number): string[] {
  return Array.from({ length: round - 1 }, (_, index) => `R${index + 1}`);
}

/** A player's opponent and colour in the round, and then their opponent in each round before it. */
function gameCells(
  tournament: Tournament,
  { round, pairing }: ListedRound,
): (player: number) => Cell[] {
  const playerOf = playerLookup(tournament);
  const paired = new Map<number | null, string>([[pairing.bye, '(bye)']]);
  for (const { white, black } of pairing.boards) {
    paired.set(white, `(${black}W)`).set(black, `(${white}B)`);
  }
  return (player) => [
    paired.get(player) ?? '',
    ...Array.from({ length: round - 1 }, (_, index) => {
      const outcome = playerOf(player).outcomes[index];
      return outcome?.kind === 'game' || outcome?.kind === 'pending' ? outcome.opponent : '';
    }),
  ];
}

function scoreRows({ players, points }: Tournament, round: number): Row[] {
  return players.map((player) => [player.number, scoreAfter(player, round - 1, points)]);
}

function cardRows(tournament: Tournament, rules: Rules, round: number): Row[] {
  return pairingCards(tournament, { rules, round }).map(cardRow);
}

function cardRow(pairingCard: PairingCard): Row {
  return [
    pairingCard.number,
    pairingCard.score,
    pairingCard.colours.map((colour) => LETTERS[colour]).join(''),
    preference(pairingCard),
    pairingCard.mayHaveBye ? 'Y' : 'N',
    ...[pairingCard.floats[0], pairingCard.floats[1]].map((float) => (float ? FLOATS[float] : '')),
  ];
}

/** JaVaFo's symbols: `W` is absolute, `(W)` strong, `(w)` mild, and `A` none. */
function preference({ preference: wanted }: PairingCard): string {
  if (!wanted) return 'A';
  const letter = LETTERS[wanted.colour];
  if (wanted.strength === 'absolute') return letter;
  return `(${wanted.strength === 'strong' ? letter : letter.toLowerCase()})`;
}

/** The same, but that a mild preference has no brackets. A space keeps the letters in line. */
function bbpPreference(pairingCard: PairingCard): string {
  const symbol = preference(pairingCard);
  return pairingCard.preference?.strength === 'strong' ? symbol : `${symbol.replace(/[()]/g, '')} `;
}
