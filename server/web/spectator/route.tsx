import type { JSX } from 'preact';
import { counted, isOver, type Round, type Snapshot } from '../../../shared/index.ts';
import { playersById } from '../common/players.ts';
import { Crosstable } from './crosstable.tsx';
import { LazyGamePage } from './lazy-watching.tsx';
import { MyPage } from './my-page/my-page.tsx';
import { NotFound } from './not-found.tsx';
import { Pairings } from './pairings.tsx';
import { PlayerCard } from './player-card.tsx';
import { Players } from './players.tsx';
import { Standings } from './standings.tsx';
import type { ViewProps } from './view-props.ts';

export type Tab = 'Pairings' | 'Standings' | 'Crosstable' | 'Players';

interface View {
  tab?: Tab;
  title: string;
  body: JSX.Element;
  /** Whether it is the page of one player or one game, and needs the room of the header. */
  isBrief?: boolean;
}

const ROUND_VIEWS = [
  { name: 'round', tab: 'Pairings', Body: Pairings },
  { name: 'standings', tab: 'Standings', Body: Standings },
  { name: 'crosstable', tab: 'Crosstable', Body: Crosstable },
] as const;

/** The view for what follows `/t/:id` in the path, such as `['round', '3']`. */
export function route(path: string[], props: ViewProps): View {
  const { snapshot } = props;
  const { rounds } = snapshot;
  const [name = rounds.length > 0 ? 'round' : 'players', ...rest] = path;
  if (name === 'me') return { title: 'Your page', body: <MyPage {...props} />, isBrief: true };
  if (name === 'players') return { tab: 'Players', title: 'Players', body: <Players {...props} /> };
  if (name === 'player') return playerView(rest, props);

  const view = ROUND_VIEWS.find((known) => known.name === name);
  if (!view)
    return notFound(snapshot, 'There is no such page', 'Check that the whole link was copied.');
  const [number = String(rounds.length || 1), detail, board] = rest;
  const round = rounds[Number(number) - 1];
  if (!round) return roundNotFound(snapshot, number);
  if (name === 'round' && detail === 'board') return gameView(round, board, props);
  const title = name === 'round' ? `Round ${round.round}` : view.tab;
  return { tab: view.tab, title, body: <view.Body {...props} round={round} /> };
}

function gameView(round: Round, number: string, props: ViewProps): View {
  const board = round.boards[Number(number) - 1];
  if (!board) {
    const text = `Round ${round.round} has ${counted(round.boards.length, 'board')}.`;
    return notFound(props.snapshot, 'There is no such board', text);
  }
  const key = [round.round, board.board, board.white, board.black].join();
  const body = <LazyGamePage key={key} {...props} round={round} board={board} />;
  const title = `Round ${round.round}, board ${board.board}`;
  return { tab: 'Pairings', title, body, isBrief: true };
}

function playerView([id, detail, number]: string[], props: ViewProps): View {
  const { snapshot } = props;
  const player = playersById(snapshot).get(id);
  if (!player)
    return notFound(snapshot, 'There is no such player', 'The entry may have been removed.');
  const why = detail === 'why' ? Number(number) : null;
  if (why !== null && !snapshot.rounds[why - 1]) return roundNotFound(snapshot, number);
  const body = <PlayerCard key={id} {...props} player={player} why={why} />;
  return { title: player.name, body, isBrief: true };
}

function roundNotFound(snapshot: Snapshot, asked: string): View {
  const { settings, rounds } = snapshot;
  const last = isOver(snapshot) ? rounds.length : settings.rounds;
  return /^[1-9]\d?$/.test(asked) && Number(asked) <= last
    ? notFound(snapshot, `Round ${asked} is not paired yet`, 'This page will fill in when it is.')
    : notFound(
        snapshot,
        'There is no such round',
        `This tournament has ${counted(last, 'round')}.`,
      );
}

function notFound({ id }: Snapshot, title: string, text: string): View {
  const body = (
    <NotFound level={2} title={title} href={`/t/${id}`} linkText="Back to the tournament">
      {text}
    </NotFound>
  );
  return { title, body };
}
