import type { JSX } from 'preact';
import {
  formatClock,
  type OnlineGame,
  type Play,
  type Seat,
  SITE_NAMES,
} from '../../../../shared/index.ts';
import type { MyPageProps } from '../view-props.ts';

type Props = MyPageProps & { seat: Seat };

const REPLACED: Record<NonNullable<OnlineGame['replaces']>, string> = {
  aborted: 'Your game was aborted, so it is played again.',
  expired: 'The earlier link has expired.',
  changed: 'The game has changed, so the earlier link no longer counts.',
};

/** How a player gets to a game that is played online. */
export function OnlinePlay(props: Props): JSX.Element | null {
  const { snapshot, seat } = props;
  const { play } = snapshot.settings;
  const { online, result } = seat.board;
  const isOpen = result === null && snapshot.status === 'playing';
  let body: JSX.Element | null = null;
  if (online?.status === 'doubtful' && (isOpen || result === 'adjourned')) {
    body = (
      <p class="callout warning">
        {online.doubt} The arbiter decides the result. <GameLink online={online} />
      </p>
    );
  } else if (online?.status === 'playing' && isOpen) body = <Running {...props} online={online} />;
  else if (online && online.status !== 'ordered' && online.status !== 'waiting') {
    body = <GameLink online={online} />;
  } else if (play && isOpen) body = <ToBegin {...props} play={play} />;
  return (
    body && (
      <div class="online-play" aria-live="polite">
        {body}
      </div>
    )
  );
}

function GameLink({ online: { url } }: { online: OnlineGame }): JSX.Element | null {
  if (!url) return null;
  return (
    <a href={url} target="_blank" rel="noopener">
      See the game on Lichess
    </a>
  );
}

function PlayButton({ url, children }: { url: string; children: string }): JSX.Element {
  return (
    <a class="button primary play" href={url} target="_blank" rel="noopener">
      {children}
    </a>
  );
}

function Running(props: Props & { online: OnlineGame }): JSX.Element {
  const { url } = props.online;
  return (
    <>
      {url && <PlayButton url={url}>Back to your game</PlayButton>}
      <ResultNote {...props} lead="Your game has begun." />
    </>
  );
}

function ResultNote({ snapshot, lead }: Props & { lead: string }): JSX.Element {
  if (!snapshot.siteDown) return <p>{lead} The result comes by itself.</p>;
  return (
    <p class="callout warning">
      {lead} We can’t reach Lichess just now, so the result may not come by itself.
    </p>
  );
}

function ToBegin(props: Props & { play: Play }): JSX.Element {
  const { snapshot, me, seat, play } = props;
  const { online } = seat.board;
  if (play.site !== 'lichess') return <Challenge {...props} />;
  if (!online) {
    const status = me.account?.status ?? 'missing';
    const cause =
      status === 'missing' || status === 'closed'
        ? 'This game has no link until you give a working Lichess account, below. Or make the game yourselves.'
        : 'Your opponent has given no working Lichess account, so this game has no link.';
    return <Challenge {...props} cause={cause} />;
  }
  if (!online.url && snapshot.siteDown) {
    return <Challenge {...props} cause="We can’t reach Lichess just now, so there is no link." />;
  }
  const signIn = me.account ? `Be signed in to Lichess as ${me.account.name}.` : '';
  return (
    <>
      {online.replaces && <p class="callout warning">{REPLACED[online.replaces]}</p>}
      {online.url ? (
        <>
          <PlayButton url={online.url}>{`Play ${formatClock(play)} on Lichess`}</PlayButton>
          <ResultNote {...props} lead={`${play.rated ? 'The game is rated. ' : ''}${signIn}`} />
        </>
      ) : (
        <p class="play coming">Your link for {formatClock(play)} is on its way…</p>
      )}
    </>
  );
}

/** For a game that its players make themselves. White challenges, so that both never wait. */
function Challenge({ seat, play, cause }: Props & { play: Play; cause?: string }): JSX.Element {
  const site = SITE_NAMES[play.site];
  const isWhite = seat.colour === 'white';
  // A challenge by name takes two accounts, and so does a rated game.
  const isByLink = play.site === 'lichess' && !seat.board.online;
  const game = `${formatClock(play)}, ${play.rated && !isByLink ? 'rated' : 'unrated'}`;
  return (
    <div class="callout">
      {cause && <p>{cause}</p>}
      <p>
        <b>
          {isWhite ? 'You challenge' : 'Your opponent challenges you'} on {site}: {game}.
        </b>{' '}
        {isWhite && 'Take White. '}
        {isByLink &&
          `${isWhite ? 'Send them' : 'They send you'} the game’s link, which needs no account.`}
      </p>
    </div>
  );
}
