import { DataError, quote } from '@thalweg/cli/errors';

export interface Clade {
  name?: string;
  /** NaN leaves the length out. */
  length: number;
  children: Clade[];
  /** Its children are separate trees, which nothing joins. */
  isForest?: true;
}

export const asOneClade = (trees: Clade[]): Clade =>
  trees.length === 1 ? trees[0] : { length: NaN, children: trees, isForest: true };

/** Unquoted, an underscore would be read as a space. */
function label({ name = '', length }: Clade): string {
  const text = /^[A-Za-z0-9.+-]*$/.test(name) ? name : `'${name.replaceAll("'", "''")}'`;
  return Number.isNaN(length) ? text : `${text}:${length}`;
}

/** Keeps its own stack, since sites along one stem nest as deep as they are many. */
export function formatNewick(root: Clade): string {
  const pieces: string[] = [];
  const pending: (Clade | string)[] = [root];
  for (let next; (next = pending.pop()) !== undefined;) {
    if (typeof next === 'string') pieces.push(next);
    else if (next.children.length === 0) pieces.push(label(next));
    else {
      pending.push(`)${label(next)}`);
      for (let i = next.children.length - 1; i >= 0; i--) {
        pending.push(next.children[i], i > 0 ? ',' : '(');
      }
    }
  }
  return `${pieces.join('')};\n`;
}

/** One tree, or several as a forest. */
export function parseNewick(text: string): Clade {
  const blank = (): Clade => ({ length: NaN, children: [] });
  const trees: Clade[] = [];
  let open = [blank()];
  for (const [token] of text.matchAll(
    /'(?:[^']|'')*'|\[[^\][]*\]|:[^(),;[]*|[(),;]|[^(),;:[\s]+/g,
  )) {
    const clade = open[open.length - 1];
    if (token === ';' && open.length === 1) {
      if (trees.length === 0 || clade.children.length > 0) trees.push(clade);
      open = [blank()];
      continue;
    }
    if (token === ',' || token === ')') open.pop();
    if (open.length === 0 || (token[0] === ':' && !Number.isFinite(Number(token.slice(1))))) {
      throw new DataError(`${quote(token)} is out of place; give a Newick tree`);
    }
    if (token === '(' || token === ',') {
      const child = blank();
      open[open.length - 1].children.push(child);
      open.push(child);
    } else if (token[0] === ':') clade.length = Number(token.slice(1));
    else if (token[0] === "'") clade.name = token.slice(1, -1).replaceAll("''", "'");
    else if (!/^[)[;]/.test(token)) clade.name = token;
  }
  if (trees.length > 0 && open[0].children.length === 0) return asOneClade(trees);
  throw new DataError('the tree is cut off before its last ) and ; make it again');
}
