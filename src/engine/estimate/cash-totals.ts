/** Undiscounted cash flows, by year from the valuation date. Policies that share a stream and a month are spread over the years together. */
import { byFlow, FLOWS, type ByFlow } from '../valuation';
import { zeros } from './decrements';
import type { Stream } from './stream';

const MOST_WAITING = 1000;

export class CashTotals {
  private readonly lists = FLOWS.map((): number[] => []);
  private waiting: Stream[] = [];

  add(stream: Stream, start: number, times: number): void {
    if (start >= stream.end) return;
    if (start < 0 || stream.dues.monthly) return stream.addCash(start, times, this.lists[stream.dues.flow]);
    if (!stream.owed) {
      if (this.waiting.length === MOST_WAITING) this.settle();
      this.waiting.push(stream);
    }
    (stream.owed ??= zeros(stream.end))[start] += times;
  }

  /** What is due on the valuation date itself. */
  addAtOnce(flow: number, amount: number): void {
    this.lists[flow][0] = (this.lists[flow][0] ?? 0) + amount;
  }

  private settle(): void {
    for (const stream of this.waiting) {
      const { owed = [], dues } = stream;
      for (let start = 0; start < owed.length; start++)
        if (owed[start] !== 0) stream.addCash(start, owed[start], this.lists[dues.flow]);
      stream.owed = undefined;
    }
    this.waiting = [];
  }

  /** The lists are equally long. */
  get result(): ByFlow<number[]> {
    this.settle();
    const length = Math.max(...this.lists.map((list) => list.length));
    return byFlow((_, flow) => Array.from({ length }, (_, year) => this.lists[flow][year] || 0));
  }
}
