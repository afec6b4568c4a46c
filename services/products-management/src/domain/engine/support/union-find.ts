/** Small integers in sets that can be joined. A set is known by one of its members, its leader. */
export class UnionFind {
  private readonly leaders: Int32Array;

  constructor(count: number) {
    this.leaders = new Int32Array(count).map((_, member) => member);
  }

  /** Right only if it is done to every member of a set. */
  separate(member: number): void {
    this.leaders[member] = member;
  }

  /** Joins the sets of these members, at least one, and returns their leader. */
  join(members: ArrayLike<number>, from = 0, to = members.length): number {
    const leader = this.leaderOf(members[from]!);
    for (let at = from + 1; at < to; at++) this.leaders[this.leaderOf(members[at]!)] = leader;
    return leader;
  }

  leaderOf(start: number): number {
    const { leaders } = this;
    let member = start;
    while (leaders[member] !== member) member = leaders[member] = leaders[leaders[member]!]!;
    return member;
  }
}
