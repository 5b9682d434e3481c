import { LRUCache } from 'lru-cache';
import type { Explanation, Pairs, PlayerId } from '../../shared/types.ts';
import { draftOf } from '../tournament/decide/drafts.ts';
import { publish } from '../tournament/decide/rounds.ts';
import { execute } from '../tournament/execute.ts';
import { Refusal } from '../tournament/refusal.ts';
import { type Draft, findPlayer, playerOf, roundOf, type State } from '../tournament/state.ts';
import { draftView } from '../tournament/views/desk.ts';
import { busy } from './lane.ts';
import { replayStored, unread } from './stored-replay.ts';
import type { Tournaments } from './tournaments.ts';

export interface Question {
  player?: PlayerId;
  board?: number;
}

const NOT_ENTERED = {
  kind: 'absent',
  article: null,
  text: 'This player had not entered, or not checked in, when the round was paired.',
};

/** In rows of a table: a player's round. A larger state than this is kept alone. */
const MAX_ROWS = 100_000;
const ROWS_PER_STATE = 100;
const IDLE = { ttl: 10 * 60_000, ttlAutopurge: true };

export class Explanations {
  readonly #tournaments: Tournaments;
  readonly #answers = new LRUCache<string, Promise<Explanation>>({ max: 2000 });
  readonly #statesAtPublication = new LRUCache<string, Promise<State>>({
    maxSize: MAX_ROWS,
    ...IDLE,
  });
  readonly #statesWithDraft = new WeakMap<State, State>();

  constructor(tournaments: Tournaments) {
    this.#tournaments = tournaments;
  }

  /** From the tournament as it stood when the round was published: F.7 keeps corrections out. */
  ofRound(
    state: State,
    round: number,
    question: Question,
    forArbiter: boolean,
  ): Promise<Explanation> {
    const { games, publishedAt } = roundOf(state, round);
    const players = playersAsked(state, games, question);
    // The time tells one log from another that a restored backup has put in its place.
    const publication = [state.id, state.publications[round - 1].last, publishedAt].join();
    // An arbiter must not share a spectator's place in the queue.
    return cached(this.#answers, [publication, round, forArbiter, ...players].join(), async () => {
      const then = await this.#stateAtPublication(state, round, publication);
      return this.#explain(then, round, players, forArbiter);
    });
  }

  /** As if it were published, so that the engine can say where it departs from the system. */
  ofDraft(state: State, round: number, question: Question): Promise<Explanation> {
    const draft = draftOf(state, round);
    const published = this.#statesWithDraft.get(state) ?? withPublished(state, draft);
    this.#statesWithDraft.set(state, published);
    const players = playersAsked(state, roundOf(published, round).games, question);
    return this.#explain(published, round, players, true);
  }

  #stateAtPublication(state: State, round: number, key: string): Promise<State> {
    const { id, players, rounds, publications } = state;
    const { last } = publications[round - 1];
    const roundsThen = publications.slice(0, rounds.length).filter(({ first }) => first <= last);
    const size = Math.min(ROWS_PER_STATE + players.length * (roundsThen.length + 3), MAX_ROWS);
    const replay = async (): Promise<State> => {
      const replayed = await replayStored(this.#tournaments.sources.store, unread(id), last);
      // A backup is being restored.
      if (replayed?.state.seq !== last) throw busy();
      return replayed.state;
    };
    return cached(this.#statesAtPublication, key, replay, size);
  }

  async #explain(
    state: State,
    round: number,
    ids: PlayerId[],
    forArbiter: boolean,
  ): Promise<Explanation> {
    const known = ids.flatMap((id) => findPlayer(state, id) ?? []);
    const numbers = known.filter(({ status }) => status !== 'expected').map(({ number }) => number);
    const { rules, players } = await this.#tournaments.engine.explain(
      state,
      round,
      numbers,
      forArbiter,
    );
    return {
      round,
      rules,
      players: ids.map((id) => {
        const explained = players.find(({ player }) => player === findPlayer(state, id)?.number);
        const reasons = explained?.reasons.map(({ kind, article, text }) => ({
          kind,
          article,
          text,
        }));
        return { player: id, reasons: reasons ?? [NOT_ENTERED] };
      }),
    };
  }
}

function withPublished(state: State, draft: Draft): State {
  return execute(state, publish(state, draftView(state, draft)), { role: 'schedule' }, 0).state;
}

function playersAsked(
  state: State,
  boards: Pairs['boards'],
  { player, board }: Question,
): PlayerId[] {
  if (player !== undefined) return [playerOf(state, player).id];
  if (board === undefined)
    throw new Refusal('invalid', 'Say which `player` or `board` to explain.');
  const pair = boards[board - 1];
  if (!pair) throw new Refusal('not-found', `The round has no board ${board}.`);
  return [pair.white, pair.black];
}

/** Those who ask at once share the work, and a failure is not kept. */
function cached<T>(
  cache: LRUCache<string, Promise<T>>,
  key: string,
  make: () => Promise<T>,
  size?: number,
): Promise<T> {
  const answer = cache.get(key) ?? make();
  cache.set(key, answer, { size });
  answer.catch(() => cache.delete(key));
  return answer;
}
