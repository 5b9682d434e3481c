import type { ComponentChildren, JSX } from 'preact';
import { Wordmark } from '../../common/wordmark.tsx';
import { Field } from '../controls/field.tsx';
import { Form, textOf } from '../controls/form.tsx';
import { tokenIn } from './tokens.ts';
import type { Identity } from './use-identity.ts';

/** What shows in place of the desk. */
export function MessagePage(props: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <main class="message-page stack">
      <Wordmark />
      <h1>{props.title}</h1>
      {props.children}
    </main>
  );
}

interface SignInProps {
  id: string;
  title: string | undefined;
  identity: Identity;
}

export function SignIn({ id, title = 'Arbiter’s desk', identity }: SignInProps): JSX.Element {
  return (
    <MessagePage title={title}>
      {identity.wasRejected && (
        <p class="callout warning" role="alert">
          That link does not open this desk. It may have been replaced.
        </p>
      )}
      <p>
        The desk opens with an arbiter’s link. Another arbiter can make you one under <b>Access</b>,
        at the top of their desk. The server’s admin link works too.
      </p>
      <Form submit="Sign in" onSubmit={(data) => identity.signIn(tokenIn(textOf(data, 'link')))}>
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
