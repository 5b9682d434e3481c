import { type PairingCard, pairingCards } from '../../engine/dutch/pairing-cards.ts';
import { scoreAfter } from '../../engine/points.ts';
import { recordedPairs } from '../../engine/rounds.ts';
import {
  type Colour,
  isRoundRobin,
  type Pairing,
  type Rules,
  type Tournament,
} from '../../engine/tournament.ts';
import { basisName } from '../basis.ts';
import { playerLookup } from '../players.ts';

type Row = [player: number, ...cells: (string | number)[]];

const LETTERS: Record<Colour, string> = { white: 'W', black: 'B' };
const FLOATS = { up: 'U', down: 'D' };

/** The output of `-l`: what the pairing of a round knew about each player, with tabs between. */
export function checkList(
  tournament: Tournament,
  rules: Rules,
  round: number,
  pairing: Pairing = recordedPairs(tournament, round),
): string {
  const playerOf = playerLookup(tournament);
  const paired = new Map<number | null, string>([[pairing.bye, '(bye)']]);
  for (const { white, black } of pairing.boards) {
    paired.set(white, `(${black}W)`).set(black, `(${white}B)`);
  }
  const past = Array.from({ length: round - 1 }, (_, index) => index);
  const [headings, cards] = isRoundRobin(tournament)
    ? [['ID', 'Pts'], scoreRows(tournament, round)]
    : [['ID', 'Pts', 'Colours', 'Pref', 'Bye', '-1R', '-2R'], cardRows(tournament, rules, round)];
  const rows = cards.map(([number, ...cells]) => [
    number,
    ...cells,
    paired.get(number),
    ...past.map((index) => {
      const outcome = playerOf(number).outcomes[index];
      return outcome?.kind === 'game' || outcome?.kind === 'pending' ? outcome.opponent : '';
    }),
  ]);
  const table = [[...headings, 'Cur', ...past.map((index) => `R${index + 1}`)], ...rows];
  const lines = table.map((row) => `${row.join('\t')}\n`).join('');
  return `Round #${round}, ${basisName(tournament, rules)}\n${lines}`;
}

function scoreRows({ players, points }: Tournament, round: number): Row[] {
  return players.map((player) => [player.number, scoreAfter(player, round - 1, points)]);
}

function cardRows(tournament: Tournament, rules: Rules, round: number): Row[] {
  return pairingCards(tournament, { rules, round }).map((pairingCard) => [
    pairingCard.number,
    pairingCard.score,
    pairingCard.colours.map((colour) => LETTERS[colour]).join(''),
    preference(pairingCard),
    pairingCard.mayHaveBye ? 'Y' : 'N',
    ...[pairingCard.floats[0], pairingCard.floats[1]].map((float) => (float ? FLOATS[float] : '')),
  ]);
}

/** JaVaFo's symbols: `W` is absolute, `(W)` strong, `(w)` mild, and `A` none. */
function preference({ preference: wanted }: PairingCard): string {
  if (!wanted) return 'A';
  const letter = LETTERS[wanted.colour];
  if (wanted.strength === 'absolute') return letter;
  return `(${wanted.strength === 'strong' ? letter : letter.toLowerCase()})`;
}
