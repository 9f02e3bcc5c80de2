import { gzipSync } from 'node:zlib';

function blockOf(text, level) {
  const member = gzipSync(text, { level });
  const header = Buffer.from('1f8b08040000000000ff0600424302000000', 'hex');
  header.writeUInt16LE(member.length + 7, 16);
  return Buffer.concat([header, member.subarray(10)]);
}

/** A file's blocks, the end marker last. Level 0 makes a large file quickly. */
export function bgzipBlocks(content, blockBytes = 0xff00, level = 6) {
  const text = Buffer.from(content);
  const blocks = [];
  for (let at = 0; at < text.length; at += blockBytes)
    blocks.push(blockOf(text.subarray(at, at + blockBytes), level));
  return [...blocks, blockOf('', 6)];
}

export const bgzip = (...settings) => Buffer.concat(bgzipBlocks(...settings));
