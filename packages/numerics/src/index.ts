export {
  AGGREGATORS,
  createAggregator,
  type Aggregator,
  type AggregatorName,
} from './aggregators.js';
export { findDependencies, type Dependencies } from './dependencies.js';
export { dot } from './dot.js';
export { groupBy } from './group-by.js';
export { solveLeastSquares, type NormalEquations } from './least-squares.js';
export { solveNonNegative } from './nnls.js';
export {
  compareNames,
  createPairMatrix,
  forEachPair,
  pairValues,
  selectNames,
  smallestPositive,
  type PairMatrix,
} from './pair-matrix.js';
export { createRandom, deriveSeed, drawGamma, type Random } from './random.js';
export { minimise, type Objective } from './minimise.js';
export { WorkerError, WorkerPool, workerData, type TaskRunner } from './worker-pool.js';
export { ClassPairSums, type ClassScore } from './class-pair-sums.js';
export { symmetricEigen, symmetricSpectrum, upright, type Eigensystem } from './eigen.js';
export { addAt, sumAt } from './scatter.js';
export { SmallNnls } from './small-nnls.js';
export { describeCollinearity } from './collinearity.js';
export {
  addColumns,
  addMultiple,
  centred,
  crossProducts,
  inverseGram,
  mixColumns,
  ofLengthOne,
  orthogonalise,
  timesVector,
  type Columns,
} from './columns.js';
export { leadingEigen } from './lanczos.js';
export { drawMultiplicities, quantile } from './bootstrap.js';
export { tryKernel } from './optional-kernel.js';
export { startKernel, type ArraysOf, type KernelCode } from './wasm.js';
