/** Standings and players' cards, which the server pushes as they change. */
import { ANSWER_TIMEOUT_MS, type LiveSocket, retryDelay } from './connection.ts';
import type { Live } from './live.ts';
import { type View, type ViewNotice, type ViewRequest, viewKey } from './socket.ts';
import { applyStandingsChange } from './standings-change.ts';
import type { PlayerCard, Problem, Standings } from './types.ts';

export interface ViewWatcher<Watched> {
  onChange(view: Watched): void;
  /** It is asked for again by itself, as for a round that is not yet published. */
  onProblem?(problem: Problem): void;
}

/** Each follows its view, after `round` or else the last, until the function that it returns is called. */
export interface LiveViews {
  watchStandings(request: Omit<ViewRequest, 'player'>, watcher: ViewWatcher<Standings>): () => void;
  watchCard(
    request: ViewRequest & { player: string },
    watcher: ViewWatcher<PlayerCard>,
  ): () => void;
}

interface Subscription {
  readonly request: ViewRequest;
  readonly watchers: Set<ViewWatcher<View>>;
  view?: View;
  /** Stands for the request whose answer is awaited. */
  awaited?: object;
  failures: number;
  retry?: ReturnType<typeof setTimeout>;
}

export function createLiveViews(live: Live): LiveViews {
  const bySocket = new WeakMap<LiveSocket, Map<string, Subscription>>();

  function watch(request: ViewRequest, watcher: ViewWatcher<View>): () => void {
    const socket = live.connection();
    const all = bySocket.get(socket) ?? listenOn(socket);
    bySocket.set(socket, all);
    const key = viewKey(request);
    const subscription = all.get(key) ?? { request, watchers: new Set(), failures: 0 };
    subscription.watchers.add(watcher);
    if (subscription.view) watcher.onChange(subscription.view);
    if (!all.has(key)) ask(socket, subscription);
    all.set(key, subscription);
    return () => {
      if (!subscription.watchers.delete(watcher) || subscription.watchers.size > 0) return;
      giveUp(subscription);
      all.delete(key);
      if (socket.connected) socket.emit('unwatchView', request);
    };
  }

  return {
    watchStandings: ({ tournament, round }, watcher) => watch({ tournament, round }, watcher),
    watchCard: ({ tournament, round, player }, watcher) =>
      watch({ tournament, round, player }, watcher),
  };
}

function listenOn(socket: LiveSocket): Map<string, Subscription> {
  const all = new Map<string, Subscription>();
  socket.on('connect', () => {
    for (const subscription of all.values()) ask(socket, subscription);
  });
  socket.on('disconnect', () => all.forEach(giveUp));
  socket.on('removed', ({ tournament }) => {
    for (const it of all.values()) if (it.request.tournament === tournament) ask(socket, it);
  });
  socket.on('view', (notice) => {
    const subscription = all.get(viewKey(notice));
    // An answer that is on its way is newer.
    if (subscription && !subscription.awaited) receive(socket, subscription, notice);
  });
  return all;
}

function ask(socket: LiveSocket, subscription: Subscription): void {
  giveUp(subscription);
  if (!socket.connected) return;
  const awaited = {};
  subscription.awaited = awaited;
  socket.timeout(ANSWER_TIMEOUT_MS).emit('watchView', subscription.request, (error, answer) => {
    if (subscription.awaited !== awaited) return;
    subscription.awaited = undefined;
    if (!error && 'seq' in answer) {
      subscription.failures = 0;
      return publish(subscription, answer);
    }
    const problem = error ? null : (answer as Problem);
    if (problem?.status !== 400) {
      const delay = retryDelay(subscription.failures++);
      subscription.retry = setTimeout(() => ask(socket, subscription), delay);
    }
    if (problem) for (const watcher of subscription.watchers) watcher.onProblem?.(problem);
  });
}

function giveUp(subscription: Subscription): void {
  clearTimeout(subscription.retry);
  subscription.awaited = undefined;
}

function receive(socket: LiveSocket, subscription: Subscription, notice: ViewNotice): void {
  const { view } = subscription;
  if ('view' in notice) publish(subscription, notice.view);
  else if (view?.seq !== notice.change.from) ask(socket, subscription);
  else publish(subscription, applyStandingsChange(view as Standings, notice.change));
}

function publish(subscription: Subscription, view: View): void {
  subscription.view = view;
  for (const watcher of subscription.watchers) watcher.onChange(view);
}
