import { quote, UsageError } from '@thalweg/cli/errors';
import jsep from 'jsep';

/** Of the resistances of the cell that a step leaves and the cell that it enters. */
export type Formula = (first: number, second: number) => number;

// R's power sign binds tighter than a product, and groups from the right.
jsep.addBinaryOp('^', 11, true);

const LONGEST_EXPRESSION = 500;
const MOST_OPERATIONS = 10_000;

type Combine = (left: Formula, right: Formula) => Formula;
const power: Combine = (f, g) => (a, b) => f(a, b) ** g(a, b);
const plus: Combine = (f, g) => (a, b) => f(a, b) + g(a, b);
const times: Combine = (f, g) => (a, b) => f(a, b) * g(a, b);
const over: Combine = (f, g) => (a, b) => f(a, b) / g(a, b);

const OPERATORS = new Map<string, Combine>([
  ['+', plus],
  ['-', (f, g) => (a, b) => f(a, b) - g(a, b)],
  ['*', times],
  ['/', over],
  ['^', power],
  ['**', power],
]);

const SUMMARIES = new Map<string, (terms: Formula[]) => Formula>([
  ['sum', (terms) => terms.reduce(plus)],
  ['prod', (terms) => terms.reduce(times)],
  ['mean', (terms) => over(terms.reduce(plus), () => terms.length)],
  ['min', (terms) => terms.reduce((f, g) => (a, b) => Math.min(f(a, b), g(a, b)))],
  ['max', (terms) => terms.reduce((f, g) => (a, b) => Math.max(f(a, b), g(a, b)))],
]);

const FUNCTIONS = new Map<string, (value: number) => number>([
  ['abs', Math.abs],
  ['exp', Math.exp],
  ['log', Math.log],
  ['log10', Math.log10],
  ['sqrt', Math.sqrt],
]);

function refuse(what: string): never {
  throw new UsageError(
    `--cost cannot hold ${what}; choose mean, destination, makurhini, min or max, or write a conductance such as 1/mean(x)\n` +
      'an expression takes numbers, x, x[1], x[2], + - * / ^, and mean min max sum prod abs exp log log10 sqrt',
  );
}

function only(vector: Formula[]): Formula {
  return vector.length === 1 ? vector[0] : refuse('two values where one is needed');
}

function compileCall({ callee, arguments: given }: jsep.CallExpression): Formula[] {
  const name = callee.type === 'Identifier' ? (callee as jsep.Identifier).name : '';
  const [summary, apply] = [SUMMARIES.get(name), FUNCTIONS.get(name)];
  if (!summary && !apply && name !== 'c')
    refuse(name ? `the function ${quote(name)}` : 'that call');
  // R would take a second value of mean() or log() for an option.
  if (given.length === 0 || (given.length > 1 && (apply || name === 'mean'))) {
    refuse(`${name}() with ${given.length} arguments`);
  }
  const terms = given.flatMap(compile);
  if (summary) return [summary(terms)];
  return apply ? terms.map((f) => (a, b) => apply(f(a, b))) : terms;
}

function compileBinary({ operator, left, right }: jsep.BinaryExpression): Formula[] {
  const combine = OPERATORS.get(operator) ?? refuse(quote(operator));
  const [fs, gs] = [compile(left), compile(right)];
  if (fs.length === 1) return gs.map((g) => combine(fs[0], g));
  if (gs.length === fs.length) return fs.map((f, i) => combine(f, gs[i]));
  return fs.map((f) => combine(f, only(gs)));
}

/** As in R, every value is a vector, and x has two elements. */
function compile(expression: jsep.Expression): Formula[] {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal': {
      const { value } = node;
      return typeof value === 'number' ? [() => value] : refuse(quote(node.raw));
    }
    case 'Identifier':
      return node.name === 'x' ? [(a) => a, (_, b) => b] : refuse(`the name ${quote(node.name)}`);
    case 'MemberExpression': {
      const place = node.computed ? node.property.value : undefined;
      const element = typeof place === 'number' ? compile(node.object)[place - 1] : undefined;
      return [element ?? refuse('an index other than [1] or [2]')];
    }
    case 'BinaryExpression':
      return compileBinary(node);
    case 'CallExpression':
      return compileCall(node);
    case 'UnaryExpression':
      if (node.operator === '+') return compile(node.argument);
      if (node.operator !== '-') refuse(quote(node.operator));
      return compile(node.argument).map((f) => (a, b) => -f(a, b));
    default:
      return refuse('anything but one piece of arithmetic');
  }
}

/** One value that meets a vector is worked out for each element, so nesting can double the work at each level. */
function countOperations(expression: jsep.Expression): number {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case 'BinaryExpression': {
      const sides = [node.left, node.right];
      const lengths = sides.map((side) => compile(side).length);
      const length = Math.max(...lengths);
      return sides.reduce(
        (sum, side, i) => sum + (countOperations(side) * length) / lengths[i],
        length,
      );
    }
    case 'CallExpression':
      return node.arguments.reduce((sum, each) => sum + countOperations(each), 1);
    case 'UnaryExpression':
      return 1 + countOperations(node.argument);
    case 'MemberExpression':
      return countOperations(node.object);
    default:
      return 1;
  }
}

/** jsep reads -a^b as (-a)^b, where R and arithmetic read -(a^b). It does not keep brackets to tell. */
jsep.hooks.add('gobble-token', function (this: jsep.HookScope, found: { node?: jsep.Expression }) {
  if (this.char !== '-') return;
  this.index++;
  const powers = (): jsep.Expression => {
    const left = this.gobbleToken() || this.throwError('a value is missing');
    this.gobbleSpaces();
    const [operator] = /^(\^|\*\*)/.exec(this.expr.slice(this.index)) ?? [];
    if (!operator) return left;
    this.index += operator.length;
    return { type: 'BinaryExpression', operator, left, right: powers() };
  };
  found.node = { type: 'UnaryExpression', operator: '-', argument: powers(), prefix: true };
});

/** Arithmetic in R's notation, with or without `function(x)`. None of it is run as code. */
export function parseConductance(text: string): Formula {
  if (text.length > LONGEST_EXPRESSION) refuse(`over ${LONGEST_EXPRESSION} characters`);
  let tree: jsep.Expression;
  try {
    tree = jsep(text.replace(/^\s*function\s*\(\s*x\s*\)\s*(?:\{(.*)\}\s*$)?/s, '$1'));
  } catch (error) {
    refuse(`${quote(text)} (${(error as Error).message.replace(/\s+/g, ' ')})`);
  }
  const formula = only(compile(tree));
  if (countOperations(tree) > MOST_OPERATIONS) refuse(`over ${MOST_OPERATIONS} operations`);
  return formula;
}
