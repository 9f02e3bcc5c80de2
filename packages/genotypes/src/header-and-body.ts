import { NEWLINE } from './vcf-scan.js';

/** Hands over a stream's first lines one at a time, so that the rest is left whole. */
export class HeaderAndBody {
  /** How many bytes the header's reader has taken. */
  taken = 0;
  private waiting: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncGenerator<Buffer>) {}

  async *header(): AsyncGenerator<Buffer> {
    for (;;) {
      if (this.waiting.length === 0) {
        const next = await this.chunks.next();
        if (next.done) return;
        this.waiting = next.value;
      }
      const piece = this.waiting.subarray(0, this.waiting.indexOf(NEWLINE) + 1 || undefined);
      this.waiting = this.waiting.subarray(piece.length);
      this.taken += piece.length;
      yield piece;
    }
  }

  async *body(): AsyncGenerator<Buffer> {
    try {
      yield this.waiting;
      yield* this.chunks;
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.chunks.return(undefined);
  }
}
