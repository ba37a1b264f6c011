/** A queue that gives the item of least rank first, and of those the oldest. Ranks are small whole numbers. */
export class PriorityQueue<A> {
  readonly #byRank: A[][] = [];

  add(rank: number, item: A): void {
    this.#byRank[rank] ??= [];
    this.#byRank[rank].push(item);
  }

  take(): A | undefined {
    return this.#byRank.find((items) => items?.length)?.shift();
  }
}
