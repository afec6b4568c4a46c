/** Walks the trail backwards from a conflict, replacing implied literals by their reasons. */
import type { Trail } from './trail.js';

export class Analysis {
  /** By variable: the last walk that met it. */
  private readonly seen: number[] = [];
  private walk = 0;

  constructor(private readonly trail: Trail) {}

  /**
   * A clause that follows from the conflict and has one literal of the current level, its first.
   * Its second is of the highest level among the rest.
   */
  learn(conflict: readonly number[], involve: (variable: number) => void): number[] {
    const { trail, seen } = this;
    const walk = this.begin();
    const earlier: number[] = [];
    let open = 0;
    let place = trail.literals.length;
    for (let reason = conflict; ; reason = trail.reasonFor(trail.literals[place]!)!) {
      for (const literal of reason) {
        const variable = literal >> 1;
        if (seen[variable] === walk || trail.levels[variable] === 0) continue;
        seen[variable] = walk;
        involve(variable);
        if (trail.levels[variable] === trail.level) open++;
        else earlier.push(literal);
      }
      do place--;
      while (seen[trail.literals[place]! >> 1] !== walk);
      if (--open === 0) break;
    }
    const needed = earlier.filter((literal) => !this.isRedundant(literal));
    needed.sort((a, b) => trail.levels[b >> 1]! - trail.levels[a >> 1]!);
    return [trail.literals[place]! ^ 1, ...needed];
  }

  /** The assumption that is false, with the earlier assumptions that made it so. */
  blame(assumption: number): number[] {
    const { trail, seen } = this;
    const walk = this.begin();
    const core = [assumption];
    seen[assumption >> 1] = walk;
    const pending = [assumption ^ 1];
    for (const literal of pending) {
      if (trail.levels[literal >> 1] === 0) continue;
      const reason = trail.reasonFor(literal);
      if (!reason) core.push(literal);
      for (const other of reason ?? []) {
        if (seen[other >> 1] !== walk) pending.push(other ^ 1);
        seen[other >> 1] = walk;
      }
    }
    return core;
  }

  private isRedundant(literal: number): boolean {
    const { causes, levels } = this.trail;
    const cause = causes[literal >> 1];
    if (!cause || !('span' in cause)) return false;
    return cause.literals.every((other) => this.seen[other >> 1] === this.walk || levels[other >> 1] === 0);
  }

  private begin(): number {
    while (this.seen.length < this.trail.levels.length) this.seen.push(0);
    return ++this.walk;
  }
}
