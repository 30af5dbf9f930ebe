/** Finds a value by several keys in turn. One key made of them all would be a new string for each of a million rows. */
export class KeyTree<Value> {
  value?: Value;
  private branches?: Map<unknown, KeyTree<Value>>;

  branch(key: unknown): KeyTree<Value> {
    this.branches ??= new Map();
    let branch = this.branches.get(key);
    if (!branch) this.branches.set(key, (branch = new KeyTree()));
    return branch;
  }
}
