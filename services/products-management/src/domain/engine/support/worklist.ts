/** First in, first out, for small integers. One that is already waiting is not added again. */
export class Worklist {
  private readonly items: number[] = [];
  private readonly waiting: boolean[] = [];
  private head = 0;
  private tail = 0;

  get isEmpty(): boolean {
    return this.head === this.tail;
  }

  add(item: number): void {
    while (this.waiting.length <= item) this.waiting.push(false);
    if (this.waiting[item]) return;
    this.waiting[item] = true;
    this.items[this.tail++] = item;
  }

  take(): number {
    const item = this.items[this.head++]!;
    this.waiting[item] = false;
    if (this.isEmpty) this.head = this.tail = 0;
    return item;
  }

  clear(): void {
    while (!this.isEmpty) this.take();
  }
}
