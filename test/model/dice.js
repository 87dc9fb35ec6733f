/** Random choices that a seed repeats. */
export class Dice {
  constructor(seed) {
    this.state = Math.imul(seed, 0x2545f491);
  }

  /** From 0 up to 1: a counter, stirred by multiplying and shifting. */
  roll() {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  chance(share) {
    return this.roll() < share;
  }

  pick(items) {
    return items[Math.floor(this.roll() * items.length)];
  }

  /** At least one of the items. */
  some(items, share) {
    const chosen = items.filter(() => this.chance(share));
    return chosen.length > 0 ? chosen : [this.pick(items)];
  }
}
