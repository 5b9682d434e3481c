import { isDeepStrictEqual } from 'node:util';
import type { Steps } from '../../engine/steps.ts';
import { type View, type ViewNews, type ViewRequest, viewKey } from '../../shared/socket.ts';
import { standingsChangeBetween } from '../../shared/standings-change.ts';
import type { Logger } from '../logger.ts';
import { inSlices } from '../service/slices.ts';
import { Refusal } from '../tournament/refusal.ts';
import type { State } from '../tournament/state.ts';
import { playerCardInSteps, standingsInSteps } from '../tournament/views/standings.ts';
import { EncodedAnswer } from './encoded-answer.ts';
import type { Watcher, WatcherNamespace } from './watcher.ts';

/** The rest between two pushes. Within its bounds, pushing takes a tenth of the time. */
const REST = { timesWork: 9, leastMs: 200, mostMs: 2000 };
/** A result's own update need not wait for more than this many to be sent a view. */
const WATCHERS_PER_STEP = 50;

/** Holds all who watch any of a tournament's views. */
export const viewsRoom = (tournament: string): string => `views:${tournament}`;
const viewRoom = (request: ViewRequest): string => `view:${viewKey(request)}`;

/** What a view's watchers hold. */
interface Pushed {
  readonly request: ViewRequest;
  view: View;
  encoded: EncodedAnswer | null;
}

/** Pushes a tournament's standings and cards, each worked out once for all who watch it. */
export class ViewRooms {
  readonly #namespace: WatcherNamespace;
  readonly #logger: Logger;
  readonly #pushed = new Map<string, Pushed>();
  /** The newest state, while it has yet to be pushed. */
  #waiting: State | null = null;
  #isBusy = false;

  constructor(namespace: WatcherNamespace, logger: Logger) {
    this.#namespace = namespace;
    this.#logger = logger;
  }

  /** A newcomer gets what the others hold, so that the next change fits them all. */
  answer(request: ViewRequest, view: View, state: State): EncodedAnswer {
    const room = viewRoom(request);
    const pushed = this.#pushed.get(room) ?? { request, view, encoded: null };
    if (!this.#pushed.has(room)) {
      this.#pushed.set(room, pushed);
      if (view.seq !== state.seq) this.takeState(state);
    }
    pushed.encoded ??= new EncodedAnswer(pushed.view);
    return pushed.encoded;
  }

  /** Nobody is left in the room of this name. */
  forget(room: string): void {
    this.#pushed.delete(room);
  }

  takeState(state: State): void {
    if (this.#pushed.size === 0) return;
    this.#waiting = state;
    if (!this.#isBusy) void this.#pushAll();
  }

  async #pushAll(): Promise<void> {
    const state = this.#waiting;
    this.#waiting = null;
    this.#isBusy = state !== null;
    if (!state) return;
    const started = performance.now();
    await inSlices(this.#pushEach(state));
    const wanted = REST.timesWork * (performance.now() - started);
    const rest = Math.min(Math.max(wanted, REST.leastMs), REST.mostMs);
    setTimeout(() => this.#pushAll(), rest).unref();
  }

  *#pushEach(state: State): Steps<void> {
    const isCard = ({ request }: Pushed): number => Number(request.player !== undefined);
    // The standings first, since most watch them.
    for (const pushed of [...this.#pushed.values()].sort((a, b) => isCard(a) - isCard(b))) {
      const isWanted = (): boolean => this.#pushed.get(viewRoom(pushed.request)) === pushed;
      try {
        const view = isWanted() ? yield* viewInSteps(state, pushed.request) : null;
        if (view && isWanted() && view.seq > pushed.view.seq) yield* this.#push(pushed, view);
      } catch (err) {
        // Its round was taken back, or its player removed. The snapshot tells the watchers so.
        if (err instanceof Refusal) continue;
        this.#logger.error({ err, tournament: state.id }, "A view can't be pushed.");
      }
      yield;
    }
  }

  *#push(pushed: Pushed, view: View): Steps<void> {
    const news = newsOf(pushed.view, view);
    if (!news) return;
    Object.assign(pushed, { view, encoded: null });
    // Whoever joins from here on is answered with the new view.
    const watchers = [...(this.#namespace.adapter.rooms.get(viewRoom(pushed.request)) ?? [])];
    for (let start = 0; start < watchers.length; start += WATCHERS_PER_STEP) {
      const some = watchers.slice(start, start + WATCHERS_PER_STEP);
      this.#namespace.to(some).emit('view', { ...pushed.request, ...news });
      yield;
    }
  }
}

export function viewInSteps(state: State, { round, player }: ViewRequest): Steps<View> {
  return player === undefined
    ? standingsInSteps(state, round)
    : playerCardInSteps(state, player, round);
}

/** Null if nothing but its `seq` is new. */
function newsOf(before: View, view: View): ViewNews | null {
  if (!('rows' in before && 'rows' in view)) {
    return isDeepStrictEqual({ ...before, seq: view.seq }, view) ? null : { view };
  }
  const change = standingsChangeBetween(before, view);
  if (!change) return { view };
  return change.rows.length > 0 ? { change } : null;
}

export function joinView(watcher: Watcher, request: ViewRequest): void {
  void watcher.join([viewsRoom(request.tournament), viewRoom(request)]);
}

export function leaveView(watcher: Watcher, request: ViewRequest): void {
  const { views } = watcher.data;
  views?.delete(viewKey(request));
  void watcher.leave(viewRoom(request));
  if ([...(views?.values() ?? [])].some((it) => it.tournament === request.tournament)) return;
  void watcher.leave(viewsRoom(request.tournament));
}
