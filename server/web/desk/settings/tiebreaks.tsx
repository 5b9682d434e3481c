import type { JSX } from 'preact';
import {
  LIMITS,
  type TiebreakCode,
  tiebreakName,
  tiebreaksAllowed,
} from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { Field, options } from '../controls/field.tsx';
import { Section } from '../controls/section.tsx';
import { useOptimisticValue } from '../controls/use-optimistic-value.ts';
import { useSetting } from './setting.tsx';

export function Tiebreaks(): JSX.Element {
  const { value, save } = useSetting('tiebreaks');
  const [codes, setCodes] = useOptimisticValue(value, (to) =>
    save(to, `Tie-breaks: ${to.join(', ') || 'none'}.`),
  );
  const unused = tiebreaksAllowed(useDesk().snapshot.settings.system).filter(
    (code) => !codes.includes(code),
  );
  const labels = Object.fromEntries(
    unused.map((code) => [code, `${tiebreakName(code)} (${code})`]),
  );

  function button(label: string, code: TiebreakCode, changed: TiebreakCode[] | false): JSX.Element {
    return (
      <button
        type="button"
        class="button quiet small"
        aria-label={`${label}: ${tiebreakName(code)}`}
        disabled={!changed}
        // By the second tap of a double tap, the next row has moved up into this one's place.
        onClick={({ detail }) => changed && (label === 'Up' || detail < 2) && setCodes(changed)}
      >
        {label}
      </button>
    );
  }

  return (
    <Section title="Tie-breaks" about="Applied in this order.">
      <ol class="item-list whole-row">
        {codes.map((code, index) => {
          const others = codes.toSpliced(index, 1);
          return (
            <li key={code}>
              <span>
                {index + 1}. {tiebreakName(code)} <span class="badge">{code}</span>
              </span>
              {button('Up', code, index > 0 && others.toSpliced(index - 1, 0, code))}
              {button('Remove', code, others)}
            </li>
          );
        })}
      </ol>
      {codes.length < LIMITS.tiebreaks && (
        <Field label="Add a tie-break">
          <select
            value=""
            onChange={(event) => setCodes([...codes, event.currentTarget.value as TiebreakCode])}
          >
            {options({ '': 'Choose…', ...labels })}
          </select>
        </Field>
      )}
    </Section>
  );
}
