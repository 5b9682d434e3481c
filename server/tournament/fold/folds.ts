import type { Event, LogEntry } from '../log/events.ts';
import type { GameId, LossCause, TimerId } from '../log/values.ts';
import { findGame, type Game, type InPlay, type Round, type State } from '../state.ts';

export type Authorship = Pick<LogEntry, 'at' | 'by'>;

/** What each type of event does to the state. */
export type Folds<Events extends Event> = {
  [Type in Events['type']]: (
    state: State,
    event: Extract<Events, { type: Type }>,
    entry: Authorship,
  ) => State;
};

export function withRound(state: State, number: number, fields: Partial<Round>): State {
  const { rounds } = state;
  return { ...state, rounds: rounds.with(number - 1, { ...rounds[number - 1], ...fields }) };
}

export function withInPlay(state: State, fields: Partial<InPlay>): State {
  return { ...state, inPlay: { ...state.inPlay, ...fields } };
}

export function withTimer(
  state: State,
  timer: TimerId,
  countedTo: number,
  stoppedBy: LossCause | null = null,
): State {
  const timers = { ...state.inPlay.timers, [timer]: { countedTo, stoppedBy } };
  return withInPlay(state, { timers });
}

export function withGame(
  state: State,
  number: number,
  id: GameId,
  change: (game: Game) => Partial<Game>,
): State {
  const round = state.rounds[number - 1];
  const game = findGame(round, id) as Game;
  const games = round.games.with(game.board - 1, { ...game, ...change(game) });
  return withRound(state, number, { games });
}

export function reportsOn({ inPlay }: State, isKept: (game: GameId) => boolean): InPlay['reports'] {
  return Object.fromEntries(Object.entries(inPlay.reports).filter(([game]) => isKept(game)));
}
