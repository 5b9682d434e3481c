/** Fields bound to one of the tournament's settings. */
import type { JSX } from 'preact';
import type { Settings } from '../../../../shared/index.ts';
import { type DeskContext, useDesk } from '../context.ts';
import {
  AutosaveCheckbox,
  AutosaveInput,
  type AutosaveProps,
  AutosaveSelect,
  type InputAttributes,
} from '../controls/autosave.tsx';

type Values = Settings & { name: string };
type KeyOf<Value> = {
  [Key in keyof Values]: Values[Key] extends Value ? Key : never;
}[keyof Values];
type FieldText = Pick<AutosaveProps<unknown>, 'label' | 'hint' | 'wide'>;

/** A Swiss that a small field plays as all-play-all is still set up as that Swiss. */
function valuesOf({ snapshot: { settings, name, plannedRounds } }: DeskContext): Values {
  const values = { ...settings, name };
  return plannedRounds === null ? values : { ...values, system: 'dutch', rounds: plannedRounds };
}

export function changeSetting<Key extends keyof Values>(
  context: DeskContext,
  key: Key,
  value: Values[Key],
  message: string,
): Promise<unknown> {
  const { id, api, run } = context;
  const setTo = (to: Values[Key]) => () => api.changeSettings({ id, body: { [key]: to } });
  return run(setTo(value), { message, undo: setTo(valuesOf(context)[key]) });
}

/** Changes some of a setting that is sent whole, on top of what the server has at that moment. */
export function changePart<Key extends 'points' | 'details' | 'play'>(
  { id, api, run, snapshot }: DeskContext,
  key: Key,
  part: Partial<NonNullable<Settings[Key]>>,
  message: string,
): Promise<unknown> {
  async function send(): Promise<unknown> {
    const { settings } = await api.getTournament({ id });
    return api.changeSettings({ id, body: { [key]: { ...settings[key], ...part } } });
  }
  const undo = (): Promise<unknown> =>
    api.changeSettings({ id, body: { [key]: snapshot.settings[key] } });
  return run(send, { message, undo });
}

export function useSetting<Key extends keyof Values>(
  key: Key,
): Pick<AutosaveProps<Values[Key]>, 'value' | 'save'> {
  const context = useDesk();
  return {
    value: valuesOf(context)[key],
    save: (value, message) => changeSetting(context, key, value, message),
  };
}

export function CheckboxSetting({ of, ...field }: FieldText & { of: KeyOf<boolean> }): JSX.Element {
  return <AutosaveCheckbox {...useSetting(of)} {...field} />;
}

export function SelectSetting<Key extends KeyOf<string>>(
  props: FieldText & { of: Key; labels: Partial<Record<Values[Key], string>> },
): JSX.Element {
  const { of, ...field } = props;
  return <AutosaveSelect {...useSetting(of)} {...field} />;
}

interface NumberSettingProps extends FieldText {
  of: KeyOf<number | null>;
  /** How many of the setting's units make one of the field's. */
  unit?: number;
  attributes?: InputAttributes;
}

export function NumberSetting({
  of,
  unit = 1,
  attributes,
  ...field
}: NumberSettingProps): JSX.Element {
  const { value, save } = useSetting(of);
  const usual = { type: 'number', min: 0, required: true, step: unit > 1 ? 'any' : 1 };
  return (
    <AutosaveInput
      {...field}
      attributes={{ ...usual, ...attributes } as InputAttributes}
      value={value === null ? '' : String(Math.round((value / unit) * 100) / 100)}
      save={(text, message) => save(text === '' ? null : Number(text) * unit, message)}
    />
  );
}
