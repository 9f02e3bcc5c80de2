/** Union-find over the numbers from 0. */
export class DisjointSets {
  private readonly leaders: Int32Array;

  constructor(size: number) {
    this.leaders = new Int32Array(size).map((_, member) => member);
  }

  leaderOf(member: number): number {
    const { leaders } = this;
    let at = member;
    while (leaders[at] !== at) at = leaders[at] = leaders[leaders[at]];
    return at;
  }

  /** `b`'s leader leads both. False if they were one set already. */
  unite(a: number, b: number): boolean {
    const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
    this.leaders[first] = second;
    return first !== second;
  }
}
