import { between, seededRandom } from '../../engine/generator/random.ts';
import { create } from '../../server/tournament/decide/settings.ts';
import type { Event, LogEntry } from '../../server/tournament/log/events.ts';

const DRAW = { kind: 'played', white: 'draw', black: 'draw', rated: true } as const;
const UNKNOWN = {
  title: null,
  federation: null,
  club: null,
  fideId: null,
  sex: null,
  birthDate: null,
};

/**
 * The log of an online event in which everything is done one player at a time, in a shuffled order:
 * some nine entries a player. The pairings are by chance, so it needs no engine.
 */
export function longLog(size: number, seed = 1, rounds = 3): LogEntry[] {
  const random = seededRandom(seed);
  const log: LogEntry[] = [];
  const present = new Set<string>();
  const withdrawn = new Set<string>();
  let [playerCount, gameCount, at] = [0, 0, Date.UTC(2030, 0, 1)];
  const add = (...events: Event[]) =>
    log.push({ format: 2, at: ++at, by: { role: 'arbiter' }, events });
  const sometimes = (share: number) => random() < share;
  // So few ratings and names that ties are common.
  const rating = () => (sometimes(0.2) ? null : 1000 + 10 * between(random, 0, size / 2));
  const edit = (player: string, renumber: boolean) =>
    add({ type: 'players-edited', edits: [{ player, change: { rating: rating() }, renumber }] });
  const setStatus = (player: string, status: 'active' | 'expected' | 'withdrawn') =>
    add({ type: 'status-changed', players: [player], status });

  /** Takes one step of a story picked by chance, until all are told. */
  function interleave(stories: Generator[]) {
    while (stories.length > 0) {
      const index = between(random, 0, stories.length - 1);
      if (stories[index].next().done) stories.splice(index, 1);
    }
  }

  function* entrant(round: number) {
    const player = `p${++playerCount}`;
    const name = `Player ${between(random, 1, size)}`;
    const players = [{ ...UNKNOWN, id: player, name, rating: rating() }];
    yield add(
      { type: 'players-added', players, status: 'expected' },
      { type: 'link-changed', integration: 'discord', player, linked: true },
      { type: 'accounts-changed', site: 'lichess', players: [player], usable: true },
    );
    if (sometimes(0.3)) yield edit(player, true);
    yield setStatus(player, 'active');
    if (round === 0 && sometimes(0.2)) {
      yield setStatus(player, 'expected');
      yield setStatus(player, 'active');
    }
    if (sometimes(0.3)) {
      yield add({
        type: 'bye-requested',
        bye: { player, round: 8, kind: 'half' },
        overLimit: false,
      });
      if (sometimes(0.3)) yield add({ type: 'bye-cancelled', player, round: 8 });
    }
    if (round > 0) yield add({ type: 'bye-corrected', bye: { player, round, kind: 'half' } });
    if (sometimes(0.1)) add({ type: 'players-removed', players: [player] });
    else present.add(player);
  }

  function* board(round: number, { id: game, white, black }) {
    const link = { id: game, url: `https://site.example/${game}`, expiresAt: at };
    yield add({ type: 'link-made', game, link, closesAt: at });
    if (sometimes(0.1)) {
      const missed = { integration: 'discord', player: white, round, cause: { text: 'Closed.' } };
      yield add({ type: 'notice-missed', missed });
      yield add({ type: 'links-ordered', games: [game], cause: 'aborted', closesAt: at });
    }
    yield add({ type: 'reported', game, player: white, claim: 'draw', confirmsAt: at });
    if (sometimes(0.5)) yield add({ type: 'game-seen', round, game, status: 'playing' });
    yield add({
      type: 'result-set',
      round,
      game,
      result: DRAW,
      ...(sometimes(0.5) && { reported: true }),
    });
    if (sometimes(0.1)) yield edit(white, false);
    if (sometimes(0.05)) {
      yield add({
        type: 'points-adjusted',
        player: white,
        adjustment: { round, points: 1 },
        reason: null,
      });
    }
    if (sometimes(0.1)) {
      withdrawn.add(black);
      setStatus(black, 'withdrawn');
    }
  }

  function publish(round: number) {
    const due = [...present].filter((id) => !withdrawn.has(id));
    const boards = Array.from({ length: due.length >> 1 }, (_, index) => ({
      white: due[index],
      black: due[due.length - 1 - ((index + round) % (due.length >> 1))],
    }));
    const games = boards.map((pair) => ({ id: `g${++gameCount}`, ...pair }));
    const seated = new Set(boards.flatMap(({ white, black }) => [white, black]));
    const byes = [...present]
      .filter((id) => !seated.has(id))
      .map((player) => ({ player, kind: 'zero' as const }));
    const players = [boards[0].white, boards[0].black];
    const findings = [
      { code: 'breach' as const, obstacle: 'met' as const, article: null, players },
    ];
    add({ type: 'draft-saved', pairs: { boards, bye: null }, proposal: null, findings: [] });
    edit(due[0], round === 1);
    add(
      { type: 'round-published', round, games, byes, findings, override: 'By agreement.' },
      { type: 'links-ordered', games: games.map(({ id }) => id), cause: 'paired', closesAt: at },
    );
    return games;
  }

  const entrants = (count: number, round: number) =>
    Array.from({ length: count }, () => entrant(round));
  add(...create({ name: 'Long Open', rounds: 9 }));
  interleave(entrants(size, 0));
  for (let round = 1; round <= rounds; round++) {
    const boards = publish(round).map((game) => board(round, game));
    interleave([...boards, ...entrants(Math.ceil(size / 30), round)]);
  }
  return log;
}
