import type { JSX } from 'preact';
import { counted, type Play, roundSecondsFor } from '../../../../shared/index.ts';
import { Link } from '../../common/router.tsx';
import { useFetch } from '../../common/use-fetch.ts';
import { useDesk } from '../context.ts';
import { AutosaveCheckbox, AutosaveInput, AutosaveSelect } from '../controls/autosave.tsx';
import { Section } from '../controls/section.tsx';
import { barMarked } from '../online/accounts.ts';
import { CLOCK_FIELDS, PLACES, type Place, USUAL_CLOCK } from './clock.ts';
import { CheckboxSetting, changePart, useSetting } from './setting.tsx';

const HINTS: Record<Place, string | undefined> = {
  board: undefined,
  lichess: 'Each board gets a link, and its result comes by itself.',
  'chess.com': 'White challenges Black. Results are reported or entered.',
};

/** Where the games are played, and all that follows from it. */
export function Games(): JSX.Element {
  const { pathTo } = useDesk();
  const { value: play, save } = useSetting('play');
  const place = play?.site ?? 'board';
  return (
    <Section title="Games">
      <AutosaveSelect<Place>
        label="Where they are played"
        labels={PLACES}
        hint={HINTS[place]}
        value={place}
        save={(site, message) =>
          save(site === 'board' ? null : { ...(play ?? USUAL_CLOCK), site }, message)
        }
      />
      {play && <Clock play={play} />}
      {place === 'lichess' && <AccountRules />}
      {place !== 'lichess' && (
        <p class="whole-row">
          <Link href={pathTo('boards')}>
            {play ? 'Show games from a PGN file' : 'Set up electronic boards'}
          </Link>
        </p>
      )}
    </Section>
  );
}

function Clock({ play }: { play: Play }): JSX.Element {
  const context = useDesk();
  return (
    <>
      <div class="fields whole-row">
        {CLOCK_FIELDS.map(({ key, ...field }) => (
          <AutosaveInput
            key={key}
            {...field}
            value={String(play[key])}
            save={(text, message) => changePart(context, 'play', { [key]: Number(text) }, message)}
          />
        ))}
      </div>
      <p class="callout whole-row">
        {roundLength(context.snapshot.settings.roundSeconds, roundSecondsFor(play))} You can change
        that under Automatic rounds.
      </p>
      <AutosaveCheckbox
        label={`Rated on ${PLACES[play.site]}`}
        value={play.rated}
        save={(rated, message) => changePart(context, 'play', { rated }, message)}
      />
    </>
  );
}

function roundLength(chosen: number | null, byClock: number): string {
  const minutes = (seconds: number): string => counted(Math.round(seconds / 60), 'minute');
  if (chosen === byClock) return `With this clock, a round lasts ${minutes(byClock)}.`;
  const length = chosen === null ? 'Rounds have no deadline' : `A round lasts ${minutes(chosen)}`;
  return `${length}, as you chose. This clock calls for ${minutes(byClock)}.`;
}

function AccountRules(): JSX.Element {
  const context = useDesk();
  const { value, save } = useSetting('barMarked');
  const { answer: server } = useFetch(() => context.api.getServer(), 'server');
  // It may have been set while the server had its address, and must then be possible to unset.
  const offersProof = server?.proofs || context.snapshot.settings.requireProof;
  return (
    <>
      <AutosaveCheckbox
        label="Bar closed and marked accounts"
        hint="Their players are withdrawn, and can’t enter. Lichess marks those who break its terms."
        value={value}
        save={(bars, message) => (bars ? barMarked(context) : save(false, message))}
      />
      {offersProof && (
        <CheckboxSetting
          of="requireProof"
          label="Players must prove their account"
          hint="They sign in to Lichess as they enter. Those whom you enter need not."
        />
      )}
      {server && !server.proofs && (
        <p class="muted small whole-row">
          For players to prove their accounts, this server needs a public address. Whoever runs it
          must set <code>PUBLIC_URL</code>.
        </p>
      )}
    </>
  );
}
