// Packs the plain records of a VCF: at most two alleles, and diploid or missing calls. It judges
// nothing. A line with anything else in it is declined, and goes to the parser in vcf-record.ts.

const TAB: u32 = 9;
const NEWLINE: u32 = 10;
const RETURN: u32 = 13;
const SPACE: u32 = 32;
const HASH: u32 = 35;
const COMMA: u32 = 44;
const DOT: u32 = 46;
const SLASH: u32 = 47;
const ZERO: u32 = 48;
const ONE: u32 = 49;
const COLON: u32 = 58;
const PIPE: u32 = 124;

// Text as little-endian numbers.
const GT: u32 = 0x5447;
const DP: u32 = 0x5044;
const AD: u32 = 0x4441;
const ALLELE_L: u64 = 0x4c5f454c454c4c41;

const NO_CALL: u32 = 3;
const LOW_BITS: u32 = 0x55555555;
const UNKNOWN: i32 = -1;
const DECLINED: i32 = -2;
const LONGEST_FORMAT: usize = 1000;

let samples: u32 = 0;
/** Calls with fewer reads become missing. At −1 those with none are counted, and at 0 not even that. */
let leastDepth: i32 = -1;

/** What may stand between two alleles besides a slash: a pipe, unless phase has to be kept. */
let otherMark: u32 = PIPE;

// Where the next of each output goes.
let kinds: usize = 0;
let rows: usize = 0;
let heads: usize = 0;
let depths: usize = 0;
let declined: usize = 0;

// Of the record in hand.
let depthField: u32 = 0;
let alleleDepthField: u32 = 0;
let known: u32 = 0;
let shallow: u32 = 0;

function byteAt(at: usize): u32 {
  return load<u8>(at);
}

function matches(bytes: v128, byte: u32): v128 {
  return i8x16.eq(bytes, i8x16.splat(<i8>byte));
}

/** The byte must be there. */
function find(at: usize, byte: u32): usize {
  let found = i8x16.bitmask(matches(v128.load(at), byte));
  while (found == 0) {
    at += 16;
    found = i8x16.bitmask(matches(v128.load(at), byte));
  }
  return at + ctz(found);
}

function endsField(byte: u32): bool {
  return (byte == COLON) | (byte == TAB);
}

/** The sum of the counts in a later field of the call whose GT ends at `at`. */
function readsIn(at: usize, field: u32): i32 {
  for (; field > 0; at++) {
    const byte = byteAt(at);
    if (byte == TAB) return UNKNOWN;
    field -= u32(byte == COLON);
  }
  let reads = UNKNOWN;
  while (true) {
    const start = at;
    let count: u32 = 0;
    for (; byteAt(at) - ZERO < 10; at++) count = 10 * count + byteAt(at) - ZERO;
    if (at > start) reads = max(reads, 0) + count;
    else if (byteAt(at) == DOT) at++;
    if (at - start > 8 || reads > 1 << 30) return DECLINED;
    if (byteAt(at) != COMMA) break;
    at++;
  }
  return endsField(byteAt(at)) ? reads : DECLINED;
}

/** Sixteen calls of three letters each, or −1. */
function packSixteen(at: usize): i64 {
  let word: u32 = 0;
  let valid = i8x16.splat(-1);
  for (let half: u32 = 0; half < 2; half++) {
    const left = v128.load(at + 32 * half);
    const right = v128.load(at + 32 * half, 16);
    // Each call is now a 16-bit lane of both.
    const alleles = i8x16.shuffle(
      left,
      right,
      0,
      2,
      4,
      6,
      8,
      10,
      12,
      14,
      16,
      18,
      20,
      22,
      24,
      26,
      28,
      30,
    );
    const marks = i8x16.shuffle(
      left,
      right,
      1,
      3,
      5,
      7,
      9,
      11,
      13,
      15,
      17,
      19,
      21,
      23,
      25,
      27,
      29,
      31,
    );
    const areMarks = v128.or(
      i16x8.eq(marks, i16x8.splat(<i16>((TAB << 8) | SLASH))),
      i16x8.eq(marks, i16x8.splat(<i16>((TAB << 8) | otherMark))),
    );
    const dots = matches(alleles, DOT);
    const ones = matches(alleles, ONE);
    valid = v128.and(
      valid,
      v128.and(areMarks, v128.or(v128.or(dots, ones), matches(alleles, ZERO))),
    );
    const alternates = <u32>i8x16.bitmask(ones);
    const gaps = <u32>i8x16.bitmask(dots);
    const dosages = (alternates & LOW_BITS) + ((alternates >> 1) & LOW_BITS);
    word |= (dosages | (NO_CALL * ((gaps | (gaps >> 1)) & LOW_BITS))) << (16 * half);
  }
  return i8x16.all_true(valid) ? <i64>word : -1;
}

/** A tab stands at `end`. `hasAlternate` is whether ALT names an allele. */
function packCalls(at: usize, end: usize, isBare: bool, hasAlternate: bool): bool {
  const judgesDepth = leastDepth != 0 && (depthField | alleleDepthField) != 0;
  const highest = hasAlternate ? ONE : ZERO;
  let row = rows;
  for (let sample: u32 = 0; sample < samples; sample += 16, row += 4) {
    const count = min(16, samples - sample);
    if (isBare && hasAlternate && count == 16 && at + 63 <= end) {
      const packed = packSixteen(at);
      if (packed >= 0) {
        store<u32>(row, <u32>packed);
        at += 64;
        continue;
      }
    }
    let word: u32 = 0;
    for (let i: u32 = 0; i < count; i++) {
      if (at >= end) return false;
      const first = byteAt(at);
      const mark = byteAt(at + 1);
      let call = NO_CALL;
      if ((mark == SLASH) | (mark == otherMark)) {
        const second = byteAt(at + 2);
        // Between the dot and the digits lies only the slash.
        const areAlleles =
          (first - DOT <= highest - DOT) &
          (second - DOT <= highest - DOT) &
          (first != SLASH) &
          (second != SLASH);
        if (!areAlleles) return false;
        call = select<u32>(NO_CALL, first + second - 2 * ZERO, (first == DOT) | (second == DOT));
        at += 3;
      } else if (first == DOT) at++;
      else return false;
      if (!endsField(byteAt(at))) return false;

      if (judgesDepth && call != NO_CALL) {
        let reads = depthField > 0 ? readsIn(at, depthField) : UNKNOWN;
        if (reads == UNKNOWN && alleleDepthField > 0) reads = readsIn(at, alleleDepthField);
        if (reads == DECLINED) return false;
        if (reads >= 0) known++;
        if (<u32>reads < <u32>abs(leastDepth)) {
          shallow++;
          if (leastDepth > 0) call = NO_CALL;
        }
      }
      word |= call << (2 * i);
      at = find(at, TAB) + 1;
    }
    store<u32>(row, word);
  }
  return at == end + 1;
}

/** Notes where DP and AD are among the fields. */
function readFormat(start: usize, end: usize): bool {
  if (load<u16>(start) != GT || !endsField(byteAt(start + 2)) || end - start > LONGEST_FORMAT)
    return false;
  depthField = alleleDepthField = 0;
  let field: u32 = 0;
  for (let at = start + 2; at < end; at++) {
    if (byteAt(at) != COLON) continue;
    field++;
    const name = endsField(byteAt(at + 3)) ? <u32>load<u16>(at + 1) : 0;
    if (name == DP && depthField == 0) depthField = field;
    if (name == AD && alleleDepthField == 0) alleleDepthField = field;
  }
  return true;
}

/** Past the next tab, or still past `end`. */
function nextColumn(at: usize, end: usize): usize {
  return at > end ? at : find(at, TAB) + 1;
}

function packRecord(start: usize, end: usize): bool {
  if (byteAt(start) == HASH) return false;
  const pos = nextColumn(start, end);
  const id = nextColumn(pos, end);
  const alt = nextColumn(nextColumn(id, end), end);
  const qual = nextColumn(alt, end);
  const filter = nextColumn(qual, end);
  const info = nextColumn(filter, end);
  const format = nextColumn(info, end);
  const calls = nextColumn(format, end);
  if (calls > end || id - pos < 2 || id - pos > 16 || load<u64>(info) == ALLELE_L) return false;
  for (let at = pos; at < id - 1; at++) if (byteAt(at) - ZERO >= 10) return false;
  for (let at = alt; at < qual; at++) if (byteAt(at) == COMMA) return false;
  if (!readFormat(format, calls - 1)) return false;
  known = shallow = 0;
  const hasAlternate = qual - alt != 2 || byteAt(alt) != DOT;
  if (!packCalls(calls, end, calls - format == 3, hasAlternate)) return false;

  rows += 4 * ((samples + 15) >> 4);
  memory.copy(heads, start, qual - start);
  heads += qual - start;
  memory.copy(heads, filter, info - filter);
  heads += info - filter;
  store<u32>(depths, known);
  store<u32>(depths, shallow, 4);
  depths += 8;
  return true;
}

export function configure(sampleCount: u32, least: i32, keepsPhase: bool): void {
  otherMark = keepsPhase ? SLASH : PIPE;
  samples = sampleCount;
  leastDepth = least;
}

/**
 * Scans lines that each end in a newline. `cursors` holds where the five outputs start, and comes
 * back with where they end. None is longer than the text.
 */
export function scan(at: usize, textEnd: usize, cursors: usize): void {
  kinds = load<u32>(cursors);
  rows = load<u32>(cursors, 4);
  heads = load<u32>(cursors, 8);
  depths = load<u32>(cursors, 12);
  declined = load<u32>(cursors, 16);
  while (at < textEnd) {
    const next = find(at, NEWLINE) + 1;
    let end = next - 1;
    while (end > at && (byteAt(end - 1) == RETURN || byteAt(end - 1) == SPACE)) end--;
    store<u8>(end, TAB);
    const isPacked = packRecord(at, end);
    store<u8>(kinds++, isPacked);
    if (!isPacked) {
      store<u8>(end, NEWLINE);
      memory.copy(declined, at, end + 1 - at);
      declined += end + 1 - at;
    }
    at = next;
  }
  store<u32>(cursors, kinds);
  store<u32>(cursors, rows, 4);
  store<u32>(cursors, heads, 8);
  store<u32>(cursors, depths, 12);
  store<u32>(cursors, declined, 16);
}
