import { heapLimit } from '@thalweg/cli';
import { DataError, quote } from '@thalweg/cli/errors';

/** Keys and values in turn. Keys can be tuples, so no Map will do. */
export class Dictionary {
  readonly items: unknown[] = [];

  *entries(): Generator<[key: unknown, value: unknown]> {
    for (let i = 0; i + 1 < this.items.length; i += 2) yield [this.items[i], this.items[i + 1]];
  }

  get(key: string): unknown {
    const at = this.items.findIndex((item, i) => i % 2 === 0 && item === key);
    return at < 0 ? undefined : this.items[at + 1];
  }
}

/** What Python would have called, with what. Nothing is called here. */
export class Call extends Dictionary {
  state: unknown;

  constructor(
    readonly name: string,
    readonly args: unknown[],
  ) {
    super();
  }
}

class Name {
  constructor(readonly text: string) {}
}

export const damaged = (what: string): DataError =>
  new DataError(
    `the pickle is damaged (${what}); copy it again, or use the river file that it came from`,
  );

/** A graph nests under ten deep. */
const DEEPEST = 1000;
/** What a Map holds. */
const MOST_ITEMS = 2 ** 24;
const LONGEST_TEXT = 256 << 20;
/** Rough bytes of heap. One byte of a pickle can ask for an object. */
const COSTS = { plain: 16, object: 128, reference: 40 };

const tooLarge = (what: string): DataError =>
  new DataError(`the pickle is too large to read (${what}); use the river file that it came from`);

/** Protocols 2 to 5, as Python's pickletools describes them. */
class Unpickler {
  private at = 0;
  private stack: unknown[] = [];
  private readonly outer: unknown[][] = [];
  private readonly memo = new Map<number, unknown>();
  private room = 0.75 * heapLimit();

  constructor(
    private readonly bytes: Buffer,
    private readonly isKnown: (name: string) => boolean,
  ) {}

  load(): unknown {
    for (let code; (code = this.unsigned(1)) !== 0x2e;) {
      const value = this.valueOf(code);
      if (value !== undefined) this.stack.push(value);
      else this.act(code);
      const isRecalled = code === 0x68 || code === 0x6a;
      if (value !== undefined)
        this.room -= value instanceof Object && !isRecalled ? COSTS.object : COSTS.plain;
      this.assertWithinLimits();
    }
    return this.pop();
  }

  private assertWithinLimits(): void {
    if (this.outer.length > DEEPEST) throw damaged(`it nests over ${DEEPEST} deep`);
    if (this.stack.length >= MOST_ITEMS || this.memo.size >= MOST_ITEMS)
      throw tooLarge(`${MOST_ITEMS} objects or more`);
    if (this.room < COSTS.reference * this.memo.size)
      throw tooLarge('NODE_OPTIONS=--max-old-space-size gives it more memory');
  }

  /** Undefined if the code makes no new value. */
  private valueOf(code: number): unknown {
    // prettier-ignore
    switch (code) {
      case 0x4e: return null;
      case 0x88: return true;
      case 0x89: return false;
      case 0x4b: return this.unsigned(1);
      case 0x4d: return this.unsigned(2);
      case 0x4a: return this.take(4).readInt32LE();
      case 0x8a: return this.longInteger();
      case 0x47: return this.take(8).readDoubleBE();
      case 0x8c: return this.sized(1).toString();
      case 0x58: return this.sized(4).toString();
      case 0x43: return this.sized(1);
      case 0x42: return this.sized(4);
      case 0x7d: return new Dictionary();
      case 0x5d: case 0x29: case 0x8f: return [];
      case 0x74: case 0x91: return this.sinceMark();
      case 0x85: case 0x86: case 0x87: return this.popSeveral(code - 0x84);
      case 0x68: return this.recall(this.unsigned(1));
      case 0x6a: return this.recall(this.unsigned(4));
      case 0x63: return this.name([this.line(), this.line()]);
      case 0x93: return this.name(this.popSeveral(2));
      case 0x52: case 0x81: return this.call();
      default: return undefined;
    }
  }

  private act(code: number): unknown {
    // prettier-ignore
    switch (code) {
      case 0x80: return this.take(1);
      case 0x95: return this.take(8);
      case 0x28: this.outer.push(this.stack); return (this.stack = []);
      case 0x30: return this.pop();
      case 0x31: return this.sinceMark();
      case 0x94: return this.memo.set(this.memo.size, this.stack.at(-1));
      case 0x71: return this.memo.set(this.unsigned(1), this.stack.at(-1));
      case 0x72: return this.memo.set(this.unsigned(4), this.stack.at(-1));
      case 0x61: return this.add(this.popSeveral(1));
      case 0x73: return this.add(this.popSeveral(2));
      case 0x65: case 0x75: case 0x90: return this.add(this.sinceMark());
      case 0x62: return this.build();
      default: throw damaged(`byte ${this.at - 1} is not an instruction that a network needs`);
    }
  }

  private take(size: number): Buffer {
    if (this.at + size > this.bytes.length) throw damaged('it is cut off');
    return this.bytes.subarray(this.at, (this.at += size));
  }

  private unsigned(size: number): number {
    if (this.at + size > this.bytes.length) throw damaged('it is cut off');
    return this.bytes.readUIntLE((this.at += size) - size, size);
  }

  private sized(sizeBytes: number): Buffer {
    return this.text(this.unsigned(sizeBytes));
  }

  private text(size: number): Buffer {
    const bytes = this.take(size);
    if (size > LONGEST_TEXT) throw tooLarge(`a value of over ${LONGEST_TEXT >> 20} MB`);
    return bytes;
  }

  private line(): string {
    const end = this.bytes.indexOf('\n', this.at);
    return this.text(end < 0 ? Infinity : end + 1 - this.at)
      .toString()
      .slice(0, -1);
  }

  private longInteger(): bigint {
    const bytes = this.sized(1);
    const value = bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    return BigInt.asIntN(8 * bytes.length, value);
  }

  private popSeveral(count: number): unknown[] {
    if (this.stack.length < count) throw damaged(`a value is missing at byte ${this.at}`);
    return this.stack.splice(-count);
  }

  private pop(): unknown {
    return this.popSeveral(1)[0];
  }

  private sinceMark(): unknown[] {
    const [items, outer] = [this.stack, this.outer.pop()];
    if (!outer) throw damaged(`a mark is missing at byte ${this.at}`);
    this.stack = outer;
    return items;
  }

  private recall(key: number): unknown {
    const value = this.memo.get(key);
    if (value === undefined) throw damaged(`an unknown reference at byte ${this.at}`);
    return value;
  }

  private name(parts: unknown[]): Name {
    if (!parts.every((part) => typeof part === 'string')) throw damaged('a class has no name');
    const text = parts.join('.');
    if (this.isKnown(text)) return new Name(text);
    throw new DataError(
      `the pickle names the unknown class ${quote(text)}, which was not run; use the river file that it came from`,
    );
  }

  private call(): Call {
    const [name, args] = this.popSeveral(2);
    if (name instanceof Name && Array.isArray(args)) return new Call(name.text, args);
    throw damaged(`a call of no class at byte ${this.at}`);
  }

  private add(items: unknown[]): void {
    const target = this.stack.at(-1);
    const list = target instanceof Dictionary ? target.items : target;
    if (!Array.isArray(list)) throw damaged(`items with no container at byte ${this.at}`);
    if (list.length > 4 * MOST_ITEMS) throw tooLarge(`a list of over ${4 * MOST_ITEMS} items`);
    for (const item of items) list.push(item);
  }

  private build(): void {
    const [state, target] = [this.pop(), this.stack.at(-1)];
    if (!(target instanceof Call)) throw damaged(`a state with no object at byte ${this.at}`);
    target.state = state;
  }
}

/** Reads a pickle as data. A class that is not known is an error. */
export function unpickle(bytes: Buffer, isKnown: (name: string) => boolean): unknown {
  return new Unpickler(bytes, isKnown).load();
}
