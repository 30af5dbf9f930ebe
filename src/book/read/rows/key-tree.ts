/** Most keys are an age, a term or a code's place, which a list finds sooner than a map. */
const isSmallCount = (key: unknown): key is number =>
  typeof key === 'number' && Number.isInteger(key) && key >= 0 && key <= 150;

/** Finds a value by several keys in turn. One key made of them all would be a new string for each of a million rows. */
export class KeyTree<Value> {
  value?: Value;
  private listed?: KeyTree<Value>[];
  private others?: Map<unknown, KeyTree<Value>>;

  branch(key: unknown): KeyTree<Value> {
    if (isSmallCount(key)) return ((this.listed ??= [])[key] ??= new KeyTree());
    this.others ??= new Map();
    let branch = this.others.get(key);
    if (!branch) this.others.set(key, (branch = new KeyTree()));
    return branch;
  }
}
