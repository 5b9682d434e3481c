import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { ProofOutcome } from '../../../../shared/index.ts';
import { isLichessName } from '../../../../shared/lichess-names.ts';
import { Loading } from '../../common/loading.tsx';
import { navigate, useLocation } from '../../common/router.tsx';
import { NotFound } from '../not-found.tsx';
import { holdProof, ownAttempt } from './proving.ts';

interface Words {
  title: string;
  /** `account` is "the account NAME", or "your account". */
  text(account: string): string;
  /** It can as well have been begun on a page as in Discord, and can be tried again. */
  isRetried?: boolean;
}

const OUTCOMES: Record<Exclude<ProofOutcome, 'proven'>, Words> = {
  joined: {
    title: 'You are in',
    text: (account) =>
      `You are entered with ${account}, now proven. Close this page, and go back to Discord.`,
  },
  denied: {
    title: 'Nothing was proven',
    text: () => 'You did not approve on Lichess. We ask for no rights, only for your name.',
    isRetried: true,
  },
  expired: {
    title: 'This link no longer works',
    text: () => 'It has been used, or is too old.',
    isRetried: true,
  },
  unreachable: {
    title: 'Lichess did not confirm it',
    text: () => 'Nothing has changed. Wait a minute.',
    isRetried: true,
  },
  barred: {
    title: 'This account can’t enter',
    text: (account) =>
      `Lichess has closed or marked ${account}, and this tournament is not open to such accounts. If that is a mistake, go back to Discord and ask the organiser.`,
  },
  'account-taken': {
    title: 'This account is taken',
    text: (account) =>
      `Another player has proven ${account} for this tournament. Go back to Discord, and ask the organiser.`,
  },
  'not-entered': {
    title: 'You could not be entered',
    text: (account) =>
      `You have proven ${account}, but the entry was not taken. Go back to Discord, and press Join to see why.`,
  },
};

const ID = /^[\w-]{1,100}$/;

/** Where a proof ends. Anyone can write such an address, so only what has the right form is used. */
export function ProofLanding(): JSX.Element {
  const given = new URLSearchParams(useLocation().hash.slice(1));
  const valid = (key: string, test: (text: string) => boolean): string | undefined =>
    given.getAll(key).find(test);
  const outcome = given.get('outcome') ?? '';
  const name = valid('name', isLichessName);
  const [tournament, ticket] = ['tournament', 'proof'].map((key) =>
    valid(key, (it) => ID.test(it)),
  );
  const proof = outcome === 'proven' &&
    tournament &&
    name &&
    ticket && { tournament, name, ticket };

  useLayoutEffect(() => {
    if (!proof) return;
    holdProof(proof);
    navigate(`/t/${tournament}/me`, { replace: true });
  }, [ticket]);
  if (proof) return <Loading />;

  const known = Object.entries(OUTCOMES).find(([key]) => key === outcome)?.[1];
  const { title, text, isRetried } = known ?? OUTCOMES.expired;
  const own = ownAttempt()?.tournament;
  const sentence = text(name ? `the account ${name}` : 'your account');
  if (isRetried && own && own === (tournament ?? own)) {
    return (
      <NotFound title={title} href={`/t/${own}/me`} linkText="Go back and try again">
        {sentence}
      </NotFound>
    );
  }
  const href = tournament ? `/t/${tournament}` : '/';
  return (
    <NotFound title={title} href={href} linkText={`See the tournament${tournament ? '' : 's'}`}>
      {sentence}
      {isRetried && ' To try again, go back to Discord and press Join, or open your own page.'}
    </NotFound>
  );
}
