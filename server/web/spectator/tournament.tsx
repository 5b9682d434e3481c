import type { JSX } from 'preact';
import { counted, type Snapshot } from '../../../shared/index.ts';
import { Awaiting } from '../common/awaiting.tsx';
import { Link } from '../common/router.tsx';
import { useTournament } from '../common/use-tournament.ts';
import { Crosstable } from './crosstable.tsx';
import { useFollowing } from './following.tsx';
import { Frame } from './frame.tsx';
import { LinkStatus, Masthead } from './masthead.tsx';
import { Missing } from './missing.tsx';
import { OwnPage } from './own/own-page.tsx';
import { Pairings } from './pairings.tsx';
import { PlayerCard } from './player-card.tsx';
import { Players } from './players.tsx';
import { withQuery } from './search-box.tsx';
import { Standings } from './standings.tsx';
import { TournamentPath, type ViewProps } from './view.ts';

interface TournamentProps {
  id: string;
  /** The rest of the path, such as `['round', '3']`. */
  view: string[];
  query: string;
}

export function Tournament({ id, view, query }: TournamentProps): JSX.Element {
  const feed = useTournament(id);
  const following = useFollowing(id);
  const { snapshot, status } = feed;
  if (status === 'gone') {
    return (
      <Frame title="Not found">
        <Missing title="There is no such tournament" href="/" way="See the tournaments">
          Check that the whole link was copied. If it was, the tournament has been deleted.
        </Missing>
      </Frame>
    );
  }
  if (!snapshot) {
    return (
      <Frame corner={<LinkStatus feed={feed} />}>
        <Awaiting />
      </Frame>
    );
  }
  const { tab, title, body } = chooseView(view, { snapshot, following, query });
  return (
    <TournamentPath.Provider value={`/t/${id}`}>
      <Frame
        title={view.length > 0 ? `${title} · ${snapshot.name}` : snapshot.name}
        corner={<LinkStatus feed={feed} />}
        footer={<Colophon snapshot={snapshot} />}
      >
        <Masthead snapshot={snapshot} isOwnPage={view[0] === 'me'} />
        <nav class="tabs" aria-label="Views">
          {tabsOf(snapshot).map(([name, path]) => (
            <Link key={name} href={withQuery(`/t/${id}${path}`, query)} current={name === tab}>
              {name}
            </Link>
          ))}
        </nav>
        <section class="view stack" aria-label={title} tabIndex={-1}>
          {body}
        </section>
      </Frame>
    </TournamentPath.Provider>
  );
}

type Tab = 'Pairings' | 'Standings' | 'Crosstable' | 'Players';

function tabsOf({ rounds }: Snapshot): [Tab, string][] {
  if (rounds.length === 0) return [['Players', '']];
  return [
    ['Pairings', ''],
    ['Standings', '/standings'],
    ['Crosstable', '/crosstable'],
    ['Players', '/players'],
  ];
}

interface View {
  tab?: Tab;
  title: string;
  body: JSX.Element;
}

function chooseView([name, argument, ...rest]: string[], props: ViewProps): View {
  const { snapshot } = props;
  const { id, rounds, players } = snapshot;
  const round = argument === undefined ? rounds.at(-1) : rounds[Number(argument) - 1];
  const missing = (
    title: string,
    text: string,
    path = '',
    way = 'Back to the tournament',
  ): View => ({
    title: 'Not found',
    body: (
      <Missing level={2} title={title} href={`/t/${id}${path}`} way={way}>
        {text}
      </Missing>
    ),
  });

  if (name === 'me') return { title: 'Your page', body: <OwnPage {...props} /> };
  if (name === 'players' || (!name && !round)) {
    return { tab: 'Players', title: 'Players', body: <Players {...props} /> };
  }
  if (name === 'player') {
    const player = players.find((entered) => entered.id === argument);
    const why = rest[0] === 'why' ? Number(rest[1]) : null;
    return player
      ? {
          title: player.name,
          body: <PlayerCard key={argument} {...props} player={player} why={why} />,
        }
      : missing(
          'There is no such player',
          'The entry may have been removed.',
          '/players',
          'Find a player',
        );
  }
  if (name && !['round', 'standings', 'crosstable'].includes(name)) {
    return missing('There is no such page', 'Check that the whole link was copied.');
  }
  if (!round) return missing(...whyNoRound(snapshot, argument));
  if (name === 'standings') {
    return { tab: 'Standings', title: 'Standings', body: <Standings {...props} round={round} /> };
  }
  if (name === 'crosstable') {
    return {
      tab: 'Crosstable',
      title: 'Crosstable',
      body: <Crosstable {...props} round={round} />,
    };
  }
  return {
    tab: 'Pairings',
    title: `Round ${round.round}`,
    body: <Pairings {...props} round={round} />,
  };
}

function whyNoRound({ settings, status, rounds }: Snapshot, asked = '1'): [string, string] {
  const isOpen = status === 'entries' || status === 'playing';
  const last = isOpen ? settings.rounds : rounds.length;
  return /^[1-9]\d?$/.test(asked) && Number(asked) <= last
    ? [`Round ${asked} is not paired yet`, 'This page will fill in by itself when it is.']
    : ['There is no such round', `This tournament has ${counted(last, 'round')}.`];
}

function Colophon({ snapshot: { id, settings } }: { snapshot: Snapshot }): JSX.Element {
  return (
    <>
      <p>FIDE’s Dutch system, {settings.rules} edition</p>
      <a href={`/t/${id}/screen`}>Venue screen</a>
      <a href={`/api/v1/tournaments/${id}/trf`} download={`${id}.trf`}>
        TRF file
      </a>
    </>
  );
}
