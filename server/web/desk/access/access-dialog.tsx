import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../common/dialog.tsx';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { Field } from '../controls/field.tsx';
import { Form, textOf } from '../controls/form.tsx';
import { SharedLink } from '../controls/shared-link.tsx';
import { deskPath } from './tokens.ts';
import type { Identity } from './use-identity.ts';

const NAME_LENGTH = 40;

export function AccessDialog(props: { identity: Identity; onClose(): void }): JSX.Element {
  const { identity, onClose } = props;
  const { id, api, ask } = useDesk();
  const [issued, setIssued] = useState<{ token: string; replace: boolean }>();

  // Always a new token: the one that this desk holds may be the admin's.
  async function issue(replace: boolean): Promise<void> {
    const { arbiterToken: token } = await api.issueArbiterToken({ id, body: { replace } });
    if (replace) identity.signIn(token);
    setIssued({ token, replace });
  }

  async function replaceLinks(): Promise<void> {
    const agreed = await ask({
      title: 'Replace every desk link?',
      body: 'This device stays signed in. The other arbiters will need the new link.',
      choices: ['Replace them'],
    });
    if (agreed) await issue(true);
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
    onClose();
  }

  return (
    <Dialog title="Access" onClose={onClose}>
      <Form inline submit="Save" onSubmit={rename}>
        <Field label="Your name, for the history">
          <input name="name" defaultValue={identity.name} maxLength={NAME_LENGTH} />
        </Field>
      </Form>
      <h3>Another arbiter, or your phone</h3>
      <p>Whoever has a desk link can run this tournament. Give it to arbiters only.</p>
      {issued?.replace && <p class="callout">The old links no longer work. This is the new one.</p>}
      {issued && <SharedLink label="Desk link" path={deskPath(id, issued.token)} />}
      <div class="cluster">
        {!issued && (
          <ActionButton class="primary" onPress={() => issue(false)}>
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
