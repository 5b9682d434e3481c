import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../common/dialog.tsx';
import { Loading } from '../../common/loading.tsx';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { ErrorMessage } from '../controls/error-message.tsx';
import { Field } from '../controls/field.tsx';
import { Form, textOf } from '../controls/form.tsx';
import { SharedLink } from '../controls/shared-link.tsx';
import { deskPath } from './tokens.ts';
import type { Identity } from './use-identity.ts';

const NAME_LENGTH = 40;

export function AccessDialog(props: { identity: Identity; onClose(): void }): JSX.Element {
  const { identity, onClose } = props;
  const { id, api, ask } = useDesk();
  const { token, replacement } = identity;
  const { state, isPending } = replacement;
  const [made, setMade] = useState<string>();
  const isReplaced = state.status === 'done' && state.token === token;
  const issued = isReplaced ? token : !isPending && made;

  // A link is shown only until the dialog closes: the desk may be on a projector next.
  function close(): void {
    if (!isPending) replacement.clear();
    onClose();
  }

  // Always a new token: the one that this desk holds may be the admin's.
  async function makeLink(): Promise<void> {
    setMade((await api.issueArbiterToken({ id, body: { replace: false } })).arbiterToken);
  }

  async function replaceLinks(): Promise<void> {
    const agreed = await ask({
      title: 'Replace every desk link?',
      body: 'This device stays signed in. The other arbiters will need the new link.',
      choices: ['Replace them'],
    });
    if (agreed && token) replacement.start(token);
  }

  async function signOut(): Promise<void> {
    const agreed = await ask({
      title: 'Sign out?',
      body: 'You will need a desk link, or the admin link, to come back.',
      choices: ['Sign out'],
    });
    if (agreed) identity.signOut();
  }

  function rename(data: FormData): void {
    identity.rename(textOf(data, 'name'));
    close();
  }

  return (
    <Dialog title="Access" onClose={close}>
      <Form inline submit="Save" onSubmit={rename}>
        <Field label="Your name, for the history">
          <input name="name" defaultValue={identity.name} maxLength={NAME_LENGTH} />
        </Field>
      </Form>
      <h3>Another arbiter, or your phone</h3>
      <p>Whoever has a desk link can run this tournament. Give it to arbiters only.</p>
      {state.status === 'sending' && <Loading />}
      {state.status === 'retrying' && (
        <p class="callout warning" role="status">
          The server has not answered yet. This device keeps asking for the new link, even if you
          reload the page. Don’t sign out.
        </p>
      )}
      {state.status === 'failed' && <ErrorMessage error={state.error} />}
      {isReplaced && <p class="callout">The old links no longer work. This is the new one.</p>}
      {issued && <SharedLink label="Desk link" path={deskPath(id, issued)} />}
      <div class="cluster">
        {!issued && !isPending && (
          <ActionButton class="primary" onPress={makeLink}>
            Make a desk link
          </ActionButton>
        )}
        <ActionButton onPress={replaceLinks}>Replace a leaked link</ActionButton>
        <ActionButton class="quiet" onPress={signOut}>
          Sign out
        </ActionButton>
      </div>
    </Dialog>
  );
}
