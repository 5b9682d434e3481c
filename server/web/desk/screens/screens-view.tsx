import type { JSX } from 'preact';
import { LIMITS } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { Field } from '../controls/field.tsx';
import { Form, textOf } from '../controls/form.tsx';
import { Section } from '../controls/section.tsx';
import { SharedLink } from '../controls/shared-link.tsx';
import { ScreenLink } from './screen-link.tsx';
import { setTime, TimeField } from './time-field.tsx';

/** What the hall sees, and the links by which it sees it. */
export function ScreensView(): JSX.Element {
  const { id } = useDesk();
  return (
    <div>
      <Announcement />
      <Start />
      <ScreenLink />
      <Section title="Spectators" about="Live pairings, results and standings, made for phones.">
        <SharedLink opens label="Spectators’ link" path={`/t/${id}`} />
      </Section>
    </div>
  );
}

function Announcement(): JSX.Element {
  const { id, api, snapshot, run } = useDesk();
  const { announcement } = snapshot;
  const setTo = (text: string | null) => () => api.announce({ id, body: { text } });
  const announce = (text: string | null): Promise<unknown> =>
    run(setTo(text), {
      message: `The announcement is ${text ? 'up' : 'taken down'}.`,
      undo: setTo(announcement),
    });

  async function send(data: FormData, form: HTMLFormElement): Promise<void> {
    await announce(textOf(data, 'text'));
    form.reset();
  }

  return (
    <Section title="Announcement" about="On every screen and phone, until you take it down.">
      <div class="stack whole-row">
        {announcement && (
          <div class="callout warning spread">
            <p>{announcement}</p>
            <ActionButton class="small" onPress={() => announce(null)}>
              Take it down
            </ActionButton>
          </div>
        )}
        <Form inline submit="Announce" onSubmit={send}>
          <Field label="Message">
            <input name="text" required maxLength={LIMITS.textLength} autocomplete="off" />
          </Field>
        </Form>
      </div>
    </Section>
  );
}

function Start(): JSX.Element {
  const context = useDesk();
  const { startsAt, settings } = context.snapshot;
  const about = settings.automatic ? 'The next round is paired then.' : 'Screens count down to it.';

  async function startIn(minutes: number): Promise<void> {
    const { time } = await context.api.getServer();
    await setTime(context, 'startsAt', time + minutes * 60_000);
  }

  return (
    <Section title="Start of play" about={about}>
      <TimeField of="startsAt" label="Play next starts" />
      <div class="cluster whole-row">
        {[5, 15, 30].map((minutes) => (
          <ActionButton key={minutes} class="small" onPress={() => startIn(minutes)}>
            In {minutes} minutes
          </ActionButton>
        ))}
        {startsAt !== null && (
          <ActionButton class="quiet small" onPress={() => setTime(context, 'startsAt', null)}>
            Clear
          </ActionButton>
        )}
      </div>
    </Section>
  );
}
