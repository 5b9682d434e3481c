/** A player's penalty and bonus points. Few events have any, so the form is folded away. */
import type { JSX } from 'preact';
import { adjustmentName, LIMITS, type Player } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { Field, options } from '../controls/field.tsx';
import { Form, textOf } from '../controls/form.tsx';
import { adjustmentIn, adjustPoints } from './commands.ts';

export function Adjustments(props: { player: Player; onGiven(): void }): JSX.Element {
  const { player, onGiven } = props;
  const context = useDesk();
  const { rounds } = context.snapshot;
  const roundLabels = rounds.map(({ round }): [string, string] => [
    String(round),
    `Round ${round}`,
  ]);

  /** A second one in a round adds to the first. */
  async function give(data: FormData): Promise<void> {
    const round = Number(data.get('round'));
    const more = Number(data.get('points')) * (data.get('kind') === 'penalty' ? -1 : 1);
    const points = Number((adjustmentIn(player, round) + more).toFixed(2));
    await adjustPoints(context, player, {
      round,
      points,
      reason: textOf(data, 'reason') || undefined,
    });
    onGiven();
  }

  return (
    <>
      {player.adjustments?.map(({ round, points }) => (
        <div key={round} class="spread">
          <p>
            A {adjustmentName(points)} {round === 0 ? 'from the start' : `in round\u00a0${round}`}
            {round > rounds.length && ', once it is paired'}.
          </p>
          <ActionButton
            class="quiet small"
            onPress={() => adjustPoints(context, player, { round, points: 0 })}
          >
            Take&nbsp;back
          </ActionButton>
        </div>
      ))}
      <details>
        <summary>Give penalty or bonus points</summary>
        <Form submit="Give" onSubmit={give}>
          <div class="fields narrow">
            <Field label="Kind">
              <select name="kind">{options({ penalty: 'Penalty', bonus: 'Bonus' })}</select>
            </Field>
            <Field label="Points">
              <input
                name="points"
                type="number"
                inputMode="decimal"
                required
                min={0.01}
                max={LIMITS.adjustment}
                step={0.01}
              />
            </Field>
            <Field label="Counts from">
              <select name="round">
                {options([...roundLabels.reverse(), ['0', 'The start']])}
              </select>
            </Field>
            <Field label="Reason" hint="Optional. Only arbiters see it, in the history." wide>
              <input name="reason" type="text" maxLength={LIMITS.textLength} />
            </Field>
          </div>
        </Form>
      </details>
    </>
  );
}
