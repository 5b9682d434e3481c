import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { createApi } from '../../../shared/index.ts';
import { Loading } from '../common/loading.tsx';
import { Link, segments, useLocation } from '../common/router.tsx';
import { useFetch } from '../common/use-fetch.ts';
import {
  adminToken,
  isWellFormedToken,
  storeAdminToken,
  takeTokenFromAddress,
  tokenIn,
} from '../desk/access/tokens.ts';
import { Field } from '../desk/controls/field.tsx';
import { Form, textOf } from '../desk/controls/form.tsx';
import { CreateForm, DemoForm, ImportForm } from './forms.tsx';
import { TournamentLists } from './tournament-lists.tsx';
import '../desk/styles/forms.css';
import './organise.css';

const CHOICES = [
  { path: '', label: 'Create', title: 'Create a tournament', Start: CreateForm },
  { path: '/import', label: 'Import', title: 'Import a tournament', Start: ImportForm },
  { path: '/demo', label: 'Demo', title: 'Start the demo', Start: DemoForm },
];

/** The admin's page: where a tournament begins, and the way to every desk. */
export default function Organise(): JSX.Element {
  const location = useLocation();
  const chosen =
    CHOICES.find(({ path }) => path === `/${segments(location.pathname)[1]}`) ?? CHOICES[0];
  const [offered, setOffered] = useState(takeTokenFromAddress);
  useEffect(() => {
    if (location.hash) setOffered(takeTokenFromAddress() ?? offered);
  }, [location]);
  const { answer, error, refetch } = useFetch(() => signIn(offered), offered ?? '');

  function signOut(): void {
    storeAdminToken(null);
    setOffered(null);
    refetch();
  }

  const api = answer ? createApi({ token: answer }) : null;
  return (
    <div class="organise stack">
      <h1>{chosen.title}</h1>
      <nav class="tabs" aria-label="Ways to start">
        {CHOICES.map(({ path, label }) => (
          <Link key={path} href={`/organise${path}`} current={path === chosen.path}>
            {label}
          </Link>
        ))}
      </nav>
      {answer === undefined && <Loading error={error} />}
      {answer === null && <SignIn wasRejected={offered !== null} onToken={setOffered} />}
      {api && (
        <>
          <chosen.Start api={api} />
          <TournamentLists api={api} />
          <p class="muted small">
            You are signed in as this server’s admin.{' '}
            <button type="button" class="button quiet small" onClick={signOut}>
              Sign out
            </button>
          </p>
        </>
      )}
    </div>
  );
}

/** The admin's token, from a link or from this device; null if the server takes neither. */
async function signIn(offered: string | null): Promise<string | null> {
  for (const token of [offered, adminToken()].filter(isWellFormedToken)) {
    if ((await createApi({ token }).getServer()).role !== 'admin') continue;
    storeAdminToken(token);
    return token;
  }
  return null;
}

function SignIn(props: { wasRejected: boolean; onToken(token: string): void }): JSX.Element {
  return (
    <>
      {props.wasRejected && (
        <p class="callout warning" role="alert">
          That is not this server’s admin link. It may have been replaced.
        </p>
      )}
      <p>
        This takes the admin’s link, which the server printed when it first started. If it is lost,{' '}
        <code>upfloat admin-link</code> prints a new one.
      </p>
      <Form
        inline
        submit="Sign in"
        onSubmit={(data) => props.onToken(tokenIn(textOf(data, 'link')))}
      >
        <Field label="Paste the link, or the ADMIN_TOKEN">
          <input name="link" type="password" autocomplete="off" required />
        </Field>
      </Form>
    </>
  );
}
