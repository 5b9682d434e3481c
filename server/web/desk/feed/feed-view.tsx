import type { JSX } from 'preact';
import { counted, LIMITS, type Round } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { Field } from '../controls/field.tsx';
import { RoundLinks } from '../controls/round-links.tsx';
import { Section } from '../controls/section.tsx';
import { NumberSetting } from '../settings/setting.tsx';
import { FeedReport } from './feed-report.tsx';
import { RelayCommand } from './relay-command.tsx';

const MINUTE = 60;

/** Setting electronic boards up, and what they have sent for a round. */
export function FeedView({ round }: { round: Round | undefined }): JSX.Element {
  const { feed } = useDesk();
  return (
    <div>
      <Section
        title="Electronic boards"
        about="Spectators see the moves. A result is only offered to you, on its board."
      >
        <RelayCommand />
      </Section>
      <Section title="Delay" about="Against cheating. Results are offered to you at once.">
        <NumberSetting
          of="moveDelaySeconds"
          unit={MINUTE}
          label="Delay, in minutes"
          hint="Before spectators see a move."
          attributes={{ max: LIMITS.moveDelaySeconds / MINUTE }}
        />
      </Section>
      <Section title="Games received" about="You can also send a round’s games yourself.">
        {round ? (
          <div class="stack whole-row">
            <RoundLinks view="boards" current={round.round} />
            <SendByHand round={round.round} />
            {feed ? (
              <FeedReport feed={feed} />
            ) : (
              <p class="muted">Nothing has come for round {round.round} yet.</p>
            )}
          </div>
        ) : (
          <p class="muted whole-row">Games are taken once round 1 is published.</p>
        )}
      </Section>
    </div>
  );
}

function SendByHand({ round }: { round: number }): JSX.Element {
  const { id, api, run, showError } = useDesk();
  async function send(file: File | undefined): Promise<void> {
    if (!file) return;
    const body = new Uint8Array(await file.arrayBuffer());
    await run(
      () => api.sendFeed({ id, round, body }),
      ({ games, unmatched }) => ({
        message: `${file.name} is sent. Round ${round} has ${counted(games.length, 'game')}${
          unmatched.length > 0 ? `, and ${unmatched.length} did not match` : ''
        }.`,
      }),
    );
  }
  return (
    <Field label={`Send a PGN file for round ${round}`}>
      <input
        type="file"
        accept=".pgn,text/*"
        // Or the same file, with more moves, would not count as a change.
        onClick={(event) => Object.assign(event.currentTarget, { value: '' })}
        onChange={(event) => send(event.currentTarget.files?.[0]).catch(showError)}
      />
    </Field>
  );
}
