export interface Clade {
  name?: string;
  /** NaN leaves the length out. */
  length: number;
  children: Clade[];
}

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
