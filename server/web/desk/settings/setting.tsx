/** Fields bound to one of the tournament's settings. */
import type { JSX } from 'preact';
import type { Settings } from '../../../../shared/index.ts';
import { useDesk, type Workplace } from '../context.ts';
import {
  type InputRules,
  SavedChoice,
  SavedInput,
  type SavedProps,
  SavedSwitch,
} from '../controls/saved.tsx';

type Values = Settings & { name: string };
type KeyOf<Value> = {
  [Key in keyof Values]: Values[Key] extends Value ? Key : never;
}[keyof Values];
type Described = Pick<SavedProps<unknown>, 'label' | 'hint' | 'wide'>;

const valuesOf = ({ snapshot }: Workplace): Values => ({
  ...snapshot.settings,
  name: snapshot.name,
});

export function changeSetting<Key extends keyof Values>(
  workplace: Workplace,
  key: Key,
  value: Values[Key],
  said: string,
): Promise<unknown> {
  const { id, api, run } = workplace;
  const setTo = (to: Values[Key]) => () => api.changeSettings({ id, body: { [key]: to } });
  return run(setTo(value), { said, undo: setTo(valuesOf(workplace)[key]) });
}

/** Changes some of a setting that is sent whole, on top of what the server has at that moment. */
export function changePart<Key extends 'points' | 'details'>(
  { id, api, run, snapshot }: Workplace,
  key: Key,
  part: Partial<Settings[Key]>,
  said: string,
): Promise<unknown> {
  async function send(): Promise<unknown> {
    const { settings } = await api.getTournament({ id });
    return api.changeSettings({ id, body: { [key]: { ...settings[key], ...part } } });
  }
  const undo = (): Promise<unknown> =>
    api.changeSettings({ id, body: { [key]: snapshot.settings[key] } });
  return run(send, { said, undo });
}

export function useSetting<Key extends keyof Values>(
  key: Key,
): Pick<SavedProps<Values[Key]>, 'value' | 'save'> {
  const workplace = useDesk();
  return {
    value: valuesOf(workplace)[key],
    save: (value, said) => changeSetting(workplace, key, value, said),
  };
}

export function Switch({ of, ...field }: Described & { of: KeyOf<boolean> }): JSX.Element {
  return <SavedSwitch {...useSetting(of)} {...field} />;
}

export function Choice<Key extends KeyOf<string>>(
  props: Described & { of: Key; labels: Partial<Record<Values[Key], string>> },
): JSX.Element {
  const { of, ...field } = props;
  return <SavedChoice {...useSetting(of)} {...field} />;
}

interface AmountProps extends Described {
  of: KeyOf<number | null>;
  /** How many of the setting's units make one of the field's. */
  unit?: number;
  rules?: InputRules;
}

export function Amount({ of, unit = 1, rules, ...field }: AmountProps): JSX.Element {
  const { value, save } = useSetting(of);
  const usual = { type: 'number', min: 0, required: true, step: unit > 1 ? 'any' : 1 };
  return (
    <SavedInput
      {...field}
      rules={{ ...usual, ...rules } as InputRules}
      value={value === null ? '' : String(Math.round((value / unit) * 100) / 100)}
      save={(text, said) => save(text === '' ? null : Number(text) * unit, said)}
    />
  );
}
