import { type PairingCard, pairingCards } from '../../engine/dutch/pairing-cards.ts';
import { recordedPairs } from '../../engine/rounds.ts';
import type { Colour, Pairing, Rules, Tournament } from '../../engine/tournament.ts';
import { playerLookup } from '../players.ts';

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
  const headings = ['ID', 'Pts', 'Colours', 'Pref', 'Bye', '-1R', '-2R', 'Cur'];
  const rows = pairingCards(tournament, { rules, round }).map((pairingCard) => [
    pairingCard.number,
    pairingCard.score,
    pairingCard.colours.map((colour) => LETTERS[colour]).join(''),
    preference(pairingCard),
    pairingCard.mayHaveBye ? 'Y' : 'N',
    ...[pairingCard.floats[0], pairingCard.floats[1]].map((float) => (float ? FLOATS[float] : '')),
    paired.get(pairingCard.number),
    ...past.map((index) => {
      const outcome = playerOf(pairingCard.number).outcomes[index];
      return outcome?.kind === 'game' || outcome?.kind === 'pending' ? outcome.opponent : '';
    }),
  ]);
  const table = [[...headings, ...past.map((index) => `R${index + 1}`)], ...rows];
  return `Round #${round}, ${rules} rules\n${table.map((row) => `${row.join('\t')}\n`).join('')}`;
}

/** JaVaFo's symbols: `W` is absolute, `(W)` strong, `(w)` mild, and `A` none. */
function preference({ preference: wanted }: PairingCard): string {
  if (!wanted) return 'A';
  const letter = LETTERS[wanted.colour];
  if (wanted.strength === 'absolute') return letter;
  return `(${wanted.strength === 'strong' ? letter : letter.toLowerCase()})`;
}
