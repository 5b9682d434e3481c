import type { JSX } from 'preact';
import {
  counted,
  formatName,
  isOver,
  isRoundRobin,
  type Snapshot,
  tournamentProgress,
} from '../../../shared/index.ts';
import { Countdown } from '../common/countdown.tsx';
import { formatTime, playName } from '../common/formatting.ts';
import { serverTime } from '../common/server-time.ts';
import type { Feed } from '../common/use-tournament.ts';
import { Announcement, Invitation } from './notices.tsx';

/** A longer name is set smaller, or it would fill a phone. */
const LONG_NAME = 50;

interface TournamentHeaderProps {
  snapshot: Snapshot;
  /** A player's or a game's page has the notices below the game, so that nothing pushes it off a phone. */
  isBrief: boolean;
}

/** The event's name and state, and what the arbiter wants everyone to know. */
export function TournamentHeader({ snapshot, isBrief }: TournamentHeaderProps): JSX.Element {
  const { name, settings, players, endedEarly } = snapshot;
  const { city, startDate, endDate } = settings.details;
  const format = isRoundRobin(settings) && snapshot.rounds.length > 0 && formatName(snapshot);
  const play = settings.play && playName(settings.play);
  const place = [
    city,
    formatDates(startDate, endDate),
    counted(players.length, 'player'),
    format,
    play,
  ];
  return (
    <div class={isBrief ? 'tournament-header brief' : 'tournament-header'}>
      <p class="small-heading">{place.filter(Boolean).join(' · ')}</p>
      <h1 dir="auto" class={name.length > LONG_NAME ? 'long' : undefined}>
        {name}
      </h1>
      <p class="muted">{tournamentProgress(snapshot)}</p>
      {endedEarly && <p>{endedEarly}</p>}
      <Countdown snapshot={snapshot} />
      {!isBrief && (
        <>
          <Announcement snapshot={snapshot} />
          <Invitation snapshot={snapshot} />
        </>
      )}
    </div>
  );
}

/** Files give dates in any form. Those with the year first are certain, and are set properly. */
function formatDates(...texts: (string | undefined)[]): string {
  const given = texts.filter((text) => text !== undefined);
  const dates = given.map((text) =>
    Date.parse(text.replace(/^(\d{4})\D(\d\d)\D(\d\d)$|.+/, '$1-$2-$3')),
  );
  if (given.length === 0 || dates.some(Number.isNaN)) return given.join(' – ');
  const format = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
  return format.formatRange(Math.min(...dates), Math.max(...dates));
}

/** Whether the page is live; if it is not, how old it is. */
export function ConnectionStatus({
  feed: { snapshot, status, lostAt },
}: {
  feed: Feed;
}): JSX.Element {
  const isLive = status === 'live' && !(snapshot && isOver(snapshot));
  return (
    <div role="status">
      {isLive && <p class="live">Live</p>}
      {lostAt !== null && (
        <p class="offline">
          <b>No connection.</b>{' '}
          {snapshot &&
            `This page may be out of date: it is as of ${formatTime(lostAt, serverTime())}. `}
          Reconnecting…
        </p>
      )}
    </div>
  );
}
