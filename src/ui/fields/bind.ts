/** Ties a field to one key of the inputs that it edits, so that its value, its edit and its faults cannot part. */
import type { Policy } from '../../engine/scenario';
import type { View } from '../../state/document';
import { useEditor, usePolicy } from '../../state/editor';
import { editView, useView } from '../../state/store';

export interface Bound<Value> {
  value: Value;
  onChange: (value: Value) => void;
  /** The scenario's field, whose faults it shows. */
  field?: string;
}

export interface Binder<Inputs> {
  <Key extends keyof Inputs & string>(key: Key): Bound<Inputs[Key]>;
  /** The field shows `usual` while the key has no value. */
  <Key extends keyof Inputs & string>(key: Key, usual: NonNullable<Inputs[Key]>): Bound<NonNullable<Inputs[Key]>>;
}

/** `path` is where the inputs stand in the scenario, if they do. */
export const binder =
  <Inputs>(inputs: Inputs, edit: (change: Partial<NoInfer<Inputs>>) => void, path?: string): Binder<Inputs> =>
  (key: keyof Inputs & string, usual?: unknown) => ({
    value: (inputs[key] ?? usual) as never,
    onChange: (value: unknown) => edit({ [key]: value } as Partial<Inputs>),
    field: path && `${path}.${key}`,
  });

/** Ties a tick box to a key that is left out while it is off. */
export const asTick = ({
  value,
  onChange,
}: Bound<boolean | undefined>): { checked: boolean; onChange: (on: boolean) => void } => ({
  checked: Boolean(value),
  onChange: (on) => onChange(on || undefined),
});

/** It reads only its own key, so a drag of another field leaves it alone. */
export function usePolicyField<Key extends keyof Policy>(key: Key): Bound<Policy[Key]> {
  const { editPolicy } = useEditor();
  return { value: usePolicy(key), onChange: (value) => editPolicy({ [key]: value }), field: `policy.${key}` };
}

/** A setting of the explorer's view, whose change is a step to undo. */
export function useViewField<Key extends keyof View>(key: Key): Bound<View[Key]> {
  return { value: useView(key), onChange: (value) => editView({ [key]: value }) };
}
