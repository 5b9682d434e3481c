import type { ComponentChildren, JSX } from 'preact';
import { counted } from '../../../../shared/index.ts';
import { Wordmark } from '../../common/wordmark.tsx';
import { Field } from '../controls/field.tsx';
import { Form, textOf } from '../controls/form.tsx';
import { allWaiting } from '../results/waiting-results.ts';
import { deskIn, deskPath, signedInDesks, tokenIn } from './tokens.ts';
import type { Identity } from './use-identity.ts';

/** What shows in place of the desk. */
export function MessagePage(props: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <main class="message-page stack">
      <Wordmark toDesks={signedInDesks().length > 0} />
      <h1>{props.title}</h1>
      {props.children}
    </main>
  );
}

/** For while the desk can't open. */
export function KeptResults({ id }: { id: string }): JSX.Element | null {
  const count = allWaiting(id).length;
  if (count === 0) return null;
  return (
    <p class="callout warning">
      {counted(count, 'result is', 'results are')} kept on this device, to be sent when the desk
      opens.
    </p>
  );
}

interface SignInProps {
  id: string;
  title: string | undefined;
  identity: Identity;
}

export function SignIn({ id, title = 'Arbiter’s desk', identity }: SignInProps): JSX.Element {
  function signIn(link: string): void {
    const desk = deskIn(link) ?? id;
    if (desk === id) identity.signIn(tokenIn(link));
    else location.assign(deskPath(desk, tokenIn(link)));
  }

  return (
    <MessagePage title={title}>
      {identity.wasRejected && (
        <p class="callout warning" role="alert">
          That link does not open this desk. It may have been replaced.
        </p>
      )}
      <KeptResults id={id} />
      <p>
        The desk opens with an arbiter’s link. Another arbiter can make you one under <b>Access</b>,
        at the top of their desk. The server’s admin link works too.
      </p>
      <Form submit="Sign in" onSubmit={(data) => signIn(textOf(data, 'link'))}>
        <Field label="Paste the link">
          <input name="link" type="password" autocomplete="off" required />
        </Field>
      </Form>
      <p>
        Not an arbiter? <a href={`/t/${id}`}>Follow the tournament</a>.
      </p>
    </MessagePage>
  );
}
