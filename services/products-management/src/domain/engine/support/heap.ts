/** A priority queue of small integers whose scores can change. The highest score comes first. */
export class Heap {
  private readonly scores: number[] = [];
  private readonly items: number[] = [];
  /** -1 for an item that is not queued. */
  private readonly places: number[] = [];

  /** Queues the next integer, counting from 0. */
  add(score: number): void {
    this.scores.push(score);
    this.places.push(-1);
    this.restore(this.scores.length - 1);
  }

  restore(item: number): void {
    if (this.places[item]! < 0) this.raise(item, this.items.push(item) - 1);
  }

  scoreOf(item: number): number {
    return this.scores[item]!;
  }

  rescore(item: number, score: number): void {
    const rises = score > this.scores[item]!;
    const place = this.places[item]!;
    this.scores[item] = score;
    if (place < 0) return;
    if (rises) this.raise(item, place);
    else this.lower(item, place);
  }

  scaleAll(factor: number): void {
    for (let item = 0; item < this.scores.length; item++) this.scores[item]! *= factor;
  }

  /** -1 if the queue is empty. */
  pop(): number {
    if (this.items.length === 0) return -1;
    const first = this.items[0]!;
    const last = this.items.pop()!;
    if (first !== last) this.lower(last, 0);
    this.places[first] = -1;
    return first;
  }

  private raise(item: number, from: number): void {
    const { items, scores } = this;
    let place = from;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (scores[items[parent]!]! >= scores[item]!) break;
      this.put(items[parent]!, place);
      place = parent;
    }
    this.put(item, place);
  }

  private lower(item: number, from: number): void {
    const { items, scores } = this;
    let place = from;
    for (let child = 2 * place + 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && scores[items[child + 1]!]! > scores[items[child]!]!) child++;
      if (scores[items[child]!]! <= scores[item]!) break;
      this.put(items[child]!, place);
      place = child;
    }
    this.put(item, place);
  }

  private put(item: number, place: number): void {
    this.items[place] = item;
    this.places[item] = place;
  }
}
