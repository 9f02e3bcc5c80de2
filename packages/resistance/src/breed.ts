import type { Random } from '@thalweg/numerics';
import { termOf, type Model, type Term } from './model.js';
import type { Candidate } from './scorer.js';
import { clamp, randomShape, randomTerm, randomWeight, type Space } from './space.js';

export interface Breeding {
  size: number;
  tournamentSize: number;
  /** The chance that two parents swap covariates. */
  crossover: number;
  /** The chance that a model mutates, and then that each of its traits does. */
  modelMutation: number;
  traitMutation: number;
}

// Most changes to a weight or a log shape are steps of these sizes; the rest start afresh.
const SHARE_OF_STEPS = 0.75;
const WEIGHT_STEP = 0.15;
const SHAPE_STEP = 0.4;

/** One generation's draws: a model has, for each covariate, its presence, weight, transform and shape. */
export class Breeder {
  constructor(
    private readonly covariateCount: number,
    private readonly space: Space,
    private readonly breeding: Breeding,
    private readonly random: Random,
  ) {}

  /** Each covariate alone, so that none goes untried, and then models of every size. */
  founders(): Model[] {
    const { covariateCount, space, random } = this;
    return Array.from({ length: this.breeding.size }, (_, i) => {
      if (i < covariateCount) return [randomTerm(i, space, random)];
      const share = random.uniform();
      return this.assemble((covariate) =>
        random.uniform() < share ? randomTerm(covariate, space, random) : undefined,
      );
    });
  }

  /** A parent that nothing changed comes back as the same object, and needs no scoring. */
  offspring(population: readonly Candidate[], wanted: number): Model[] {
    const { breeding, random } = this;
    return Array.from({ length: wanted }, () => {
      let model = this.select(population);
      if (random.uniform() < breeding.crossover) model = this.cross(model, this.select(population));
      return random.uniform() < breeding.modelMutation ? this.mutate(model) : model;
    });
  }

  private assemble(termFor: (covariate: number) => Term | undefined): Model {
    const { covariateCount, space, random } = this;
    const terms: Term[] = [];
    for (let covariate = 0; covariate < covariateCount; covariate++) {
      const term = termFor(covariate);
      if (term) terms.push(term);
    }
    return terms.length > 0 ? terms : [randomTerm(random.below(covariateCount), space, random)];
  }

  private select(population: readonly Candidate[]): Model {
    let winner = population[this.random.below(population.length)];
    for (let round = 1; round < this.breeding.tournamentSize; round++) {
      const rival = population[this.random.below(population.length)];
      if (rival.merit > winner.merit) winner = rival;
    }
    return winner.model;
  }

  private cross(mother: Model, father: Model): Model {
    return this.assemble((covariate) =>
      termOf(this.random.uniform() < 0.5 ? mother : father, covariate),
    );
  }

  private mutate(model: Model): Model {
    const { space, random } = this;
    const strikes = (): boolean => random.uniform() < this.breeding.traitMutation;
    const isStep = (): boolean => random.uniform() < SHARE_OF_STEPS;
    return this.assemble((covariate) => {
      const term = termOf(model, covariate);
      if (strikes()) return term ? undefined : randomTerm(covariate, space, random);
      if (!term) return undefined;
      let { weight, transform, shape } = term;
      if (strikes()) {
        weight = isStep()
          ? clamp(weight + WEIGHT_STEP * random.normal(), space.leastWeight, 1)
          : randomWeight(space, random);
      }
      if (strikes()) transform = space.transforms[random.below(space.transforms.length)];
      if (transform === 0) shape = 0;
      else if (shape === 0 || strikes()) {
        shape =
          shape > 0 && isStep()
            ? clamp(shape * Math.exp(SHAPE_STEP * random.normal()), 1, space.mostShape)
            : randomShape(space, random);
      }
      return { covariate, weight, transform, shape };
    });
  }
}
