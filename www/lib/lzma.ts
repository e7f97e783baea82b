// Decodes Igor Pavlov's LZMA, in the `.lzma` format with lp = pb = 0 and a stated size, which is what
// tools/lzma writes. It packs WebAssembly 15% smaller than deflate, and browsers have no decoder for it.
// A library's would take back a sixth of that gain.

const HEADER_SIZE = 13;
/** A state sums up the kinds of the latest few packets. In those below this, the last was a literal. */
const LITERAL_STATES = 7;
const STATES = 12;
const MIN_MATCH = 2;
/** From this slot on, the middle bits of a distance are coded with no model. */
const FIRST_DIRECT_SLOT = 14;

/** The adaptive probabilities that each of so many bits is 0, in 2048ths. */
const model = (size: number) => new Uint16Array(size).fill(1024);

class RangeDecoder {
  readonly #bytes: Uint8Array;
  #position = HEADER_SIZE + 5;
  /** The range and the code. A typed array keeps numbers of 32 bits off the heap. */
  readonly #state = new Uint32Array([2 ** 32 - 1, 0]);

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#state[1] = new DataView(bytes.buffer, bytes.byteOffset).getUint32(HEADER_SIZE + 1);
  }

  bit(probabilities: Uint16Array, index: number): number {
    const state = this.#state;
    const probability = probabilities[index]!;
    const bound = Math.imul(state[0]! >>> 11, probability) >>> 0;
    const bit = state[1]! < bound ? 0 : 1;
    if (bit) {
      state[0]! -= bound;
      state[1]! -= bound;
      probabilities[index] = probability - (probability >> 5);
    } else {
      state[0] = bound;
      probabilities[index] = probability + ((2048 - probability) >> 5);
    }
    if (state[0]! < 1 << 24) this.#refill();
    return bit;
  }

  /** `count` bits from the highest, each in the context of those before it. */
  tree(probabilities: Uint16Array, start: number, count: number): number {
    let node = 1;
    while (node < 1 << count) node = 2 * node + this.bit(probabilities, start + node);
    return node - (1 << count);
  }

  /** The same from the lowest bit. */
  reverseTree(probabilities: Uint16Array, start: number, count: number): number {
    let value = 0;
    for (let place = 0, node = 1; place < count; place++) {
      node = 2 * node + this.bit(probabilities, start + node);
      value |= (node & 1) << place;
    }
    return value;
  }

  /** `count` bits that are as likely to be 0 as 1. */
  direct(count: number): number {
    const state = this.#state;
    let value = 0;
    for (; count > 0; count--) {
      state[0]! >>>= 1;
      const bit = state[1]! < state[0]! ? 0 : 1;
      if (bit) state[1]! -= state[0]!;
      value = 2 * value + bit;
      if (state[0]! < 1 << 24) this.#refill();
    }
    return value;
  }

  #refill(): void {
    this.#state[0]! <<= 8;
    this.#state[1] = (this.#state[1]! << 8) | this.#bytes[this.#position++]!;
  }
}

export function decodeLzma(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const contextBits = bytes[0]!;
  const out = new Uint8Array(new DataView(bytes.buffer, bytes.byteOffset).getUint32(5, true));
  const decoder = new RangeDecoder(bytes);
  const [isMatch, isRepeat, isOlder, isPastSecond, isFourth, isLong] = Array.from(
    { length: 6 },
    () => model(STATES),
  ) as [Uint16Array, Uint16Array, Uint16Array, Uint16Array, Uint16Array, Uint16Array];
  const [matchLengths, repeatLengths] = [model(274), model(274)];
  const [literals, slots, lowBits, alignedBits] = [
    model(0x300 << contextBits),
    model(256),
    model(115),
    model(16),
  ];
  /** The latest four distances, each less 1. */
  const distances = new Int32Array(4);

  /** After a match, the byte that would have continued it is the context for as long as they agree. */
  const readLiteral = (previous: number, expected: number) => {
    const start = 0x300 * (previous >> (8 - contextBits));
    let node = 1;
    for (let agrees = expected >= 0; agrees && node < 0x100; expected <<= 1) {
      const expectedBit = (expected >> 7) & 1;
      node = 2 * node + decoder.bit(literals, start + ((1 + expectedBit) << 8) + node);
      agrees = (node & 1) === expectedBit;
    }
    while (node < 0x100) node = 2 * node + decoder.bit(literals, start + node);
    return node;
  };
  const readLength = (lengths: Uint16Array) => {
    if (!decoder.bit(lengths, 0)) return MIN_MATCH + decoder.tree(lengths, 2, 3);
    if (!decoder.bit(lengths, 1)) return MIN_MATCH + 8 + decoder.tree(lengths, 10, 3);
    return MIN_MATCH + 16 + decoder.tree(lengths, 18, 8);
  };
  /** A slot gives a distance's two highest bits, and how many follow. */
  const readDistance = (length: number) => {
    const slot = decoder.tree(slots, Math.min(length - MIN_MATCH, 3) << 6, 6);
    if (slot < 4) return slot;
    const count = (slot >> 1) - 1;
    const high = (2 | (slot & 1)) << count;
    if (slot < FIRST_DIRECT_SLOT) return high + decoder.reverseTree(lowBits, high - slot, count);
    return high + (decoder.direct(count - 4) << 4) + decoder.reverseTree(alignedBits, 0, 4);
  };
  /** Puts a distance first, in place of the one at `index`. */
  const promote = (distance: number, index: number) => {
    for (; index > 0; index--) distances[index] = distances[index - 1]!;
    distances[0] = distance;
  };

  for (let at = 0, state = 0; at < out.length;) {
    const followsLiteral = state < LITERAL_STATES;
    if (!decoder.bit(isMatch, state)) {
      const expected = followsLiteral ? -1 : out[at - distances[0]! - 1]!;
      out[at] = readLiteral(at && out[at - 1]!, expected);
      at++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let length = 1;
    if (!decoder.bit(isRepeat, state)) {
      length = readLength(matchLengths);
      promote(readDistance(length), 3);
      state = followsLiteral ? 7 : 10;
    } else {
      let index = decoder.bit(isOlder, state);
      if (index && decoder.bit(isPastSecond, state)) index = 2 + decoder.bit(isFourth, state);
      if (index || decoder.bit(isLong, state)) length = readLength(repeatLengths);
      promote(distances[index]!, index);
      state = followsLiteral ? (length > 1 ? 8 : 9) : 11;
    }
    for (let from = at - distances[0]! - 1; length > 0; length--) out[at++] = out[from++]!;
  }
  return out;
}
