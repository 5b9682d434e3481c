import { useRef, useState } from 'preact/hooks';
import { useDesk } from '../context.ts';

/**
 * A value of the server's that is saved as it is changed. A change shows at once; when the last
 * one has been taken or refused, the server's value shows again.
 */
export function useOptimisticValue<Value>(
  value: Value,
  save: (value: Value) => Promise<unknown>,
): [Value, (value: Value) => Promise<void>] {
  const { showError } = useDesk();
  const [edited, setEdited] = useState<{ value: Value } | null>(null);
  const saving = useRef(0);

  async function change(changed: Value): Promise<void> {
    setEdited({ value: changed });
    saving.current++;
    await save(changed).catch(showError);
    if (--saving.current === 0) setEdited(null);
  }

  return [edited ? edited.value : value, change];
}
