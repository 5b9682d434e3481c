import type { Event, LogEntry } from '../log/events.ts';
import type { GameId, LossCause, PlayerId, TimerId } from '../log/values.ts';
import {
  findGame,
  type Game,
  type InPlay,
  linkedPlayers,
  type Round,
  type State,
} from '../state.ts';
import type { Copies } from './copies.ts';

export type Authorship = Pick<LogEntry, 'at' | 'by'>;

export interface Step extends Authorship {
  copies: Copies;
}

/**
 * What each type of event does to the state. A part that grows with the field is changed through
 * `copies`, so that the event costs no more in a large tournament than in a small one.
 */
export type Folds<Events extends Event> = {
  [Type in Events['type']]: (
    state: State,
    event: Extract<Events, { type: Type }>,
    step: Step,
  ) => State;
};

export function withRound(state: State, number: number, fields: Partial<Round>): State {
  const { rounds } = state;
  return { ...state, rounds: rounds.with(number - 1, { ...rounds[number - 1], ...fields }) };
}

export function withInPlay(state: State, fields: Partial<InPlay>): State {
  return { ...state, inPlay: { ...state.inPlay, ...fields } };
}

/** One timer, game's reports or closing time of the round in play. Undefined takes it out. */
export function withItem<Part extends 'timers' | 'reports' | 'closings'>(
  state: State,
  { copies }: Step,
  part: Part,
  key: string,
  value: InPlay[Part][keyof InPlay[Part]] | undefined,
): State {
  if (value === undefined && !(key in state.inPlay[part])) return state;
  const items = copies.record<string, unknown>(state.inPlay[part]);
  if (value === undefined) delete items[key];
  else items[key] = value;
  return items === state.inPlay[part] ? state : withInPlay(state, { [part]: items });
}

export function withTimer(
  state: State,
  step: Step,
  timer: TimerId,
  countedTo = step.at,
  stoppedBy: LossCause | null = null,
): State {
  return withItem(state, step, 'timers', timer, { countedTo, stoppedBy });
}

export function withGames(
  state: State,
  { copies }: Step,
  number: number,
  ids: GameId[],
  change: (game: Game) => Game,
): State {
  const round = state.rounds[number - 1];
  const games = copies.list(round.games);
  for (const id of new Set(ids)) {
    const game = findGame(round, id);
    if (game) games[game.board - 1] = change(game);
  }
  return games === round.games ? state : withRound(state, number, { games });
}

/** Whether the integration can reach the players. Those whom it newly can come last. */
export function withLinks(
  state: State,
  { copies }: Step,
  integration: string,
  players: PlayerId[],
  linked: boolean,
): State {
  const list = copies.keyed(linkedPlayers(state, integration), String, (ids) => {
    for (const id of players) {
      ids.delete(id);
      if (linked) ids.set(id, id);
    }
  });
  return { ...state, links: { ...state.links, [integration]: list } };
}
