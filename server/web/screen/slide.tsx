import type { JSX } from 'preact';
import { counted, type Round, roundProgress } from '../../../shared/index.ts';
import { AnnulledNote } from '../common/annulled.tsx';
import { standingsTitle } from '../common/formatting.ts';
import { Loading } from '../common/loading.tsx';
import { client } from '../common/server.ts';
import { useFetch } from '../common/use-fetch.ts';
import type { ShownView } from './choose-view.ts';
import { boardListing } from './listings/boards.tsx';
import { entryListing, nameListing } from './listings/names.tsx';
import { standingListing } from './listings/standings.tsx';
import { Podium } from './podium.tsx';
import type { ScreenSettings } from './settings.ts';
import { type SlideBasics, SlideLayout } from './slide-layout.tsx';

interface SlideProps extends SlideBasics {
  view: ShownView;
  settings: ScreenSettings;
}

/** One view of a tournament: its title, and its list or podium. */
export function Slide({ view, settings, ...basics }: SlideProps): JSX.Element {
  const { snapshot } = basics;
  const round = snapshot.rounds.at(-1);
  if (snapshot.status === 'cancelled') {
    return (
      <SlideLayout {...basics} title="Cancelled">
        <p class="message">This tournament will not be played on.</p>
      </SlideLayout>
    );
  }
  if (!round || view === 'entries') {
    const entered = snapshot.players.filter(({ status }) => status !== 'withdrawn').length;
    const listing = entryListing(snapshot, settings);
    return (
      <SlideLayout
        {...basics}
        title="Entries"
        detail={counted(entered, 'player')}
        listing={listing}
      />
    );
  }
  const title = `Round ${round.round}`;
  if (view === 'names') {
    const listing = nameListing(snapshot, round, settings);
    return <SlideLayout {...basics} title={title} detail="Pairings by name" listing={listing} />;
  }
  if (view === 'boards' || view === 'results') {
    const listing = boardListing(snapshot, round, settings, view === 'boards');
    const detail = view === 'boards' ? 'Pairings by board' : roundProgress(round);
    return <SlideLayout {...basics} title={title} detail={detail} listing={listing} />;
  }
  return <Ranking {...basics} round={round} isPodium={view === 'podium'} />;
}

function Ranking({
  round,
  isPodium,
  ...basics
}: SlideBasics & { round: Round; isPodium: boolean }): JSX.Element {
  const { snapshot } = basics;
  const { id, seq } = snapshot;
  const request = { id, query: { round: round.round } };
  const { answer, error } = useFetch(() => client.getStandings(request), id, seq);
  const listing = answer && !isPodium ? standingListing(snapshot, answer) : undefined;
  const note = (
    <>
      {snapshot.endedEarly && <p>{snapshot.endedEarly}</p>}
      {answer && <AnnulledNote snapshot={snapshot} rows={answer.rows} />}
    </>
  );
  return (
    <SlideLayout {...basics} {...standingsTitle(snapshot, round)} note={note} listing={listing}>
      {!answer && <Loading error={error} />}
      {answer && isPodium && <Podium snapshot={snapshot} standings={answer} />}
    </SlideLayout>
  );
}
