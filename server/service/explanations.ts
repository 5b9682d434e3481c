import { LRUCache } from 'lru-cache';
import type { Explanation, Pairs, PlayerId } from '../../shared/types.ts';
import { draftOf } from '../tournament/decide/drafts.ts';
import { publish } from '../tournament/decide/rounds.ts';
import { execute } from '../tournament/execute.ts';
import { Refusal } from '../tournament/refusal.ts';
import { replay } from '../tournament/replay.ts';
import { findPlayer, playerOf, roundOf, type State } from '../tournament/state.ts';
import { draftView } from '../tournament/views/desk.ts';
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

export class Explanations {
  readonly #tournaments: Tournaments;
  readonly #answers = new LRUCache<string, Promise<Explanation>>({ max: 2000 });
  readonly #statesAtPublication = new LRUCache<string, Promise<State>>({ max: 10 });

  constructor(tournaments: Tournaments) {
    this.#tournaments = tournaments;
  }

  /** From the tournament as it stood when the round was published: F.7 keeps corrections out. */
  ofRound(state: State, round: number, question: Question): Promise<Explanation> {
    const { games, publishedAt } = roundOf(state, round);
    const players = playersAsked(state, games, question);
    const { id } = state;
    const { last } = state.publications[round - 1];
    // The time tells one log from another that a restored backup has put in its place.
    const publication = [id, last, publishedAt].join();
    return cached(this.#answers, [publication, round, ...players].join(), async () => {
      const then = await cached(this.#statesAtPublication, publication, async () =>
        replay(id, (await this.#tournaments.entries(id)).slice(0, last)),
      );
      return this.#explain(then, round, players);
    });
  }

  /** As if it were published, so that the engine can say where it departs from the system. */
  ofDraft(state: State, round: number, question: Question): Promise<Explanation> {
    const draft = draftView(state, draftOf(state, round));
    const players = playersAsked(state, draft.boards, question);
    const published = execute(state, publish(state, draft), { role: 'schedule' }, 0);
    return this.#explain(published.state, round, players);
  }

  async #explain(state: State, round: number, ids: PlayerId[]): Promise<Explanation> {
    const known = ids.flatMap((id) => findPlayer(state, id) ?? []);
    const numbers = known.filter(({ status }) => status !== 'expected').map(({ number }) => number);
    const { rules, players } = await this.#tournaments.engine.explain(state, round, numbers);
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
): Promise<T> {
  const answer = cache.get(key) ?? make();
  cache.set(key, answer);
  answer.catch(() => cache.delete(key));
  return answer;
}
