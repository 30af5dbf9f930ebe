/** Keeps the few items with the largest amounts, of either sign, out of any number that are offered. */
export class Largest<Item> {
  private kept: { item: Item; amount: number }[] = [];
  private least = -1;

  constructor(private readonly most: number) {}

  offer(item: Item, amount: number): void {
    if (Math.abs(amount) <= this.least) return;
    this.kept.push({ item, amount });
    if (this.kept.length < 2 * this.most) return;
    this.kept = this.list;
    this.least = Math.abs(this.kept[this.most - 1].amount);
  }

  get list(): { item: Item; amount: number }[] {
    return this.kept.toSorted((a, b) => Math.abs(b.amount) - Math.abs(a.amount)).slice(0, this.most);
  }
}
