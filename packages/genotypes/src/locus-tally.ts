import { count } from '@thalweg/cli/errors';
import { locusName, type Locus } from './variant.js';

const MOST_NAMED = 5;

/** Counts loci for a message, and keeps the names of only the first few. */
export class LocusTally {
  total = 0;
  private readonly names: string[] = [];

  add(locus: Locus): void {
    if (this.total++ < MOST_NAMED) this.names.push(locusName(locus));
  }

  /** As in `7 loci with no calls: a, b, c, d, e and 2 more`. */
  describe(trait: string): string {
    const more = this.total > MOST_NAMED ? ` and ${this.total - MOST_NAMED} more` : '';
    return `${count(this.total, 'locus', 'loci')} ${trait}: ${this.names.join(', ')}${more}`;
  }
}
