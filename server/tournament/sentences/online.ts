import { listed, plural } from '../../../engine/english.ts';
import type { OnlineEvent } from '../log/events.ts';
import type { Doubt, GameId, OrderCause } from '../log/values.ts';
import { findPlayer, locateGame, type State } from '../state.ts';
import { describeGame, names, type Sentences, serviceName } from './names.ts';

export const DOUBTS: Record<Doubt, string> = {
  cheat: 'Lichess stopped the game under its fair-play rules.',
  'unknown-end': 'Lichess does not say clearly how the game ended.',
  'wrong-players': 'The game on Lichess has other accounts or colours than the pairing.',
  'never-played': 'The game was made four times, and was aborted or never begun each time.',
};

const REPLACED: Partial<Record<OrderCause, string>> = {
  changed: 'the link is replaced.',
  aborted: 'the game was aborted, and is made again.',
  expired: 'the link has expired, and is made again.',
};

const SEEN = {
  playing: 'the game has begun.',
  idle: 'a first move has not come.',
  ended: 'the game has ended.',
};

/** None names an account, since that can be erased. */
export const ONLINE_SENTENCES: Sentences<OnlineEvent> = {
  'accounts-changed': ({ site, players, usable }, state) => {
    // The account of a new player comes with their entry, which says enough.
    const known = players.filter((id) => findPlayer(state, id));
    const what = `${usable ? 'A new' : 'No'} ${serviceName(site)} account to play with`;
    return known.length > 0 ? `${what}: ${names(state, known)}.` : '';
  },
  'accounts-checked': ({ site, players }, state) =>
    `Checked on ${serviceName(site)}: ${names(state, players)}.`,
  // So does the first order of a link, with its round.
  'links-ordered': ({ games, cause }, state) =>
    cause in REPLACED ? `${boardsOf(state, games)}: ${REPLACED[cause]}` : '',
  'link-made': ({ game, link }, state) => `${boardsOf(state, [game])} is played at ${link.url}`,
  'links-dropped': ({ games }, state) => `${boardsOf(state, games)}: the link no longer counts.`,
  'game-seen': (event, state) => `${describeGame(state, event)}: ${SEEN[event.status]}`,
  'game-doubted': (event, state) => `${describeGame(state, event)}. ${DOUBTS[event.doubt]}`,
  'site-seen': ({ down }) => `Lichess ${down ? 'is out of reach' : 'answers again'}.`,
};

function boardsOf(state: State, games: GameId[]): string {
  const boards = games.map((id) => String(locateGame(state, id)?.game.board));
  return `${plural(boards.length, 'Board')} ${listed(boards)}`;
}
