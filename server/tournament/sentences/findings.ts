import { counted, listed } from '../../../engine/english.ts';
import { breachSentence } from '../../../engine/obstacle-sentences.ts';
import type * as Wire from '../../../shared/types.ts';
import type { Finding, PlayerId } from '../log/values.ts';
import { nameOf, type State } from '../state.ts';
import { numberedName } from './names.ts';

/** A finding with its grade and its sentence. */
export function describeFinding(state: State, finding: Finding): Wire.Finding {
  const name = (id: PlayerId): string => nameOf(state, id);
  const gets = (player: PlayerId, opponent: PlayerId | null): string =>
    `${name(player)} ${opponent ? `a game with ${name(opponent)}` : 'the bye'}`;
  switch (finding.code) {
    case 'breach': {
      const { obstacle, article, players, due } = finding;
      const text = breachSentence({ kind: obstacle, players, due }, (id) =>
        numberedName(state, id),
      );
      return { grade: 'breaks', article, text, players };
    }
    case 'no-proposal':
      return departure('The system gives no pairing for this round, so it is made by hand.');
    case 'left-out': {
      const { players } = finding;
      return departure(`Left out, with a zero-point bye: ${listed(players.map(name))}.`, players);
    }
    case 'other-order':
      return { ...departure("The games are the system's, on other boards."), grade: 'harmless' };
    case 'other-colours': {
      const { board, white, black } = finding;
      return departure(`Board ${board}: the system gives ${name(black)} White.`, [white, black]);
    }
    case 'other-opponents': {
      const { board, white, black, proposed } = finding;
      const instead = `${gets(white, proposed.white)}, and ${gets(black, proposed.black)}`;
      return departure(`Board ${board}: the system gives ${instead}.`, [white, black]);
    }
    case 'more-boards': {
      const { boards } = finding;
      const players = boards.flatMap(({ white, black }) => [white, black]);
      return departure(`The system differs on ${counted(boards.length, 'more board')}.`, players);
    }
    case 'other-bye': {
      const { player, proposed } = finding;
      return departure(`The bye: the system gives ${gets(player, proposed)}.`, [player]);
    }
    case 'text': {
      const { code: _, ...described } = finding;
      return described;
    }
  }
}

function departure(text: string, players: PlayerId[] = []): Wire.Finding {
  return { grade: 'departs', article: null, text, players };
}
