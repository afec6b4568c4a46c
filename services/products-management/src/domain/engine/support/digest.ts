/** A 128-bit hash of a sequence of safe integers. It tells accidents apart, and is no defence against forgery. */
export class Digest {
  private readonly lanes = Int32Array.of(1, 2, 3, 4);

  add(integer: number): void {
    const { lanes } = this;
    lanes[0] = scramble(lanes[0]! + integer) + lanes[3]!;
    lanes[1] = scramble(lanes[1]! + Math.floor(integer / 2 ** 32)) + lanes[0];
    lanes[2] = scramble(lanes[2]!) + lanes[1];
    lanes[3] = scramble(lanes[3]!) + lanes[2];
  }

  /** With their number, so that two lists never read like two others. */
  addAll(integers: ArrayLike<number>): void {
    this.add(integers.length);
    for (let index = 0; index < integers.length; index++) this.add(integers[index]!);
  }

  toString(): string {
    return this.lanes.join();
  }
}

export function scramble(input: number): number {
  let bits = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
