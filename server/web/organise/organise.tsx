import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { createApi } from '../../../shared/index.ts';
import { Loading } from '../common/loading.tsx';
import { Link, segments, useLocation } from '../common/router.tsx';
import { serverCommand } from '../common/server.ts';
import { useFetch } from '../common/use-fetch.ts';
import {
  adminToken,
  arbiterToken,
  deskIn,
  deskPath,
  isWellFormedToken,
  keepIfAdmin,
  signedInDesks,
  storeAdminToken,
  takeTokenFromAddress,
  tokenIn,
} from '../desk/access/tokens.ts';
import { Field } from '../desk/controls/field.tsx';
import { Form, textOf } from '../desk/controls/form.tsx';
import { CreateForm, DemoForm } from './forms.tsx';
import { ImportForm } from './import-form.tsx';
import { OwnDesks } from './own-desks.tsx';
import { TournamentLists } from './tournament-lists.tsx';
import '../desk/styles/forms.css';
import './organise.css';

const CHOICES = [
  { path: '', label: 'Create', title: 'Create a tournament', Start: CreateForm },
  { path: '/import', label: 'Import', title: 'Import a tournament', Start: ImportForm },
  { path: '/demo', label: 'Demo', title: 'Start the demo', Start: DemoForm },
  { path: '/desks', label: 'Your desks', title: 'Your desks', Start: null },
];

/** Where the admin begins a tournament, and every arbiter finds their desks. */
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
      <nav class="tabs" aria-label="Organise">
        {CHOICES.map(({ path, label }) => (
          <Link key={path} href={`/organise${path}`} current={path === chosen.path}>
            {label}
          </Link>
        ))}
      </nav>
      {answer === undefined && <Loading error={error} />}
      {answer === null && !chosen.Start && <OwnDesks />}
      {answer === null && <SignIn wasRejected={offered !== null} onToken={setOffered} />}
      {api && (
        <>
          {chosen.Start && <chosen.Start api={api} />}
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
  // The admin's link may have been given at a desk, which kept it as its own.
  const tokens = new Set([offered, adminToken(), ...signedInDesks().map(arbiterToken)]);
  for (const token of [...tokens].filter(isWellFormedToken)) {
    if (await keepIfAdmin(token)) return token;
  }
  return null;
}

function SignIn(props: { wasRejected: boolean; onToken(token: string): void }): JSX.Element {
  const command = serverCommand('admin-link');

  function follow(link: string): void {
    const desk = deskIn(link);
    if (desk) location.assign(deskPath(desk, tokenIn(link)));
    else props.onToken(tokenIn(link));
  }

  return (
    <>
      {props.wasRejected && (
        <p class="callout warning" role="alert">
          That is not this server’s admin link. It may have been replaced.
        </p>
      )}
      <p>
        Starting a tournament takes the admin’s link, which the server printed when it first
        started.{' '}
        {command && (
          <>
            If it is lost, run this in the folder where the server was started:{' '}
            <code class="command">{command}</code>
          </>
        )}
      </p>
      <Form inline submit="Sign in" onSubmit={(data) => follow(textOf(data, 'link'))}>
        <Field label="Paste the link, or the ADMIN_TOKEN">
          <input name="link" type="password" autocomplete="off" required />
        </Field>
      </Form>
    </>
  );
}
