import type { JSX } from 'preact';
import { counted, type Round, roundProgress } from '../../../shared/index.ts';
import { Awaiting } from '../common/awaiting.tsx';
import { client } from '../common/client.ts';
import { standingsTitle } from '../common/standings-title.ts';
import { useAnswer } from '../common/use-answer.ts';
import type { ShownView } from './choose-view.ts';
import { boardListing } from './listings/boards.tsx';
import { entryListing, nameListing } from './listings/names.tsx';
import { standingListing } from './listings/standings.tsx';
import { Podium } from './podium.tsx';
import type { ScreenSettings } from './settings.ts';
import { Stage, type Turn } from './stage.tsx';

interface SlideProps extends Turn {
  view: ShownView;
  settings: ScreenSettings;
}

/** Puts a view on the stage. */
export function Slide({ view, settings, ...turn }: SlideProps): JSX.Element {
  const { snapshot } = turn;
  const round = snapshot.rounds.at(-1);
  if (snapshot.status === 'cancelled') {
    return (
      <Stage {...turn} title="Cancelled">
        <p class="message">This tournament will not be played on.</p>
      </Stage>
    );
  }
  if (!round || view === 'entries') {
    const entered = snapshot.players.filter(({ status }) => status !== 'withdrawn').length;
    const listing = entryListing(snapshot, settings);
    return (
      <Stage {...turn} title="Entries" detail={counted(entered, 'player')} listing={listing} />
    );
  }
  const title = `Round ${round.round}`;
  if (view === 'names') {
    const listing = nameListing(snapshot, round, settings);
    return <Stage {...turn} title={title} detail="Pairings by name" listing={listing} />;
  }
  if (view === 'boards' || view === 'results') {
    const listing = boardListing(snapshot, round, settings, view === 'boards');
    const detail = view === 'boards' ? 'Pairings by board' : roundProgress(round);
    return <Stage {...turn} title={title} detail={detail} listing={listing} />;
  }
  return <Ranking {...turn} round={round} isPodium={view === 'podium'} />;
}

function Ranking({
  round,
  isPodium,
  ...turn
}: Turn & { round: Round; isPodium: boolean }): JSX.Element {
  const { snapshot } = turn;
  const { id, seq } = snapshot;
  const request = { id, query: { round: round.round } };
  const { answer, error } = useAnswer(() => client.getStandings(request), id, seq);
  const listing = answer && !isPodium ? standingListing(snapshot, answer) : undefined;
  return (
    <Stage {...turn} {...standingsTitle(snapshot, round)} listing={listing}>
      {!answer && <Awaiting error={error} />}
      {answer && isPodium && <Podium snapshot={snapshot} standings={answer} />}
    </Stage>
  );
}
