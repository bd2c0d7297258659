// The amounts at the chosen point, and the plan with which they are compared.

class Plan {
  /** "baseline" or "cheapest". */
  comparison;

  #front;
  #index = 0;
  #amounts;
  #references;

  constructor(front) {
    const { names, labels, groupings, firstAmounts, baseline } = front.data;
    this.#front = front;
    this.#amounts = BigInt64Array.from(firstAmounts, BigInt);
    this.#references = { cheapest: this.#amounts.slice(), baseline: baseline && BigInt64Array.from(baseline, BigInt) };
    this.comparison = baseline ? "baseline" : "cheapest";
    this.names = names;
    this.labels = labels.map((label, element) => label ?? names[element]);
    this.groupings = groupings;
  }

  get amounts() {
    const target = this.#front.index;
    while (this.#index < target) this.#shift(++this.#index, 1n);
    while (this.#index > target) this.#shift(this.#index--, -1n);
    return this.#amounts;
  }

  get reference() {
    return this.#references[this.comparison];
  }

  /** The names of an element's groups, one for each grouping. */
  keysOf(element) {
    return this.groupings.map(grouping => grouping.keys[grouping.keyOf[element]] ?? "");
  }

  /** Adds the elements up by a key of each, leaving out those whose key is negative. */
  totalsBy(keyOf) {
    const { amounts, reference } = this;
    const totals = new Map();
    for (let element = 0; element < amounts.length; element++) {
      const key = keyOf(element);
      if (key < 0) continue;
      if (!totals.has(key)) totals.set(key, { amount: 0n, change: 0n, hasChanged: false, isUsed: false });
      const total = totals.get(key);
      total.amount += amounts[element];
      total.change += amounts[element] - reference[element];
      total.hasChanged ||= amounts[element] !== reference[element];
      total.isUsed ||= amounts[element] !== 0n;
    }
    return totals;
  }

  // The shifts to a point are written as "element:units element:units".
  #shift(index, direction) {
    for (const shift of this.#front.data.shifts[index].split(" ")) {
      const [element, units] = shift.split(":");
      if (shift) this.#amounts[element] += direction * BigInt(units);
    }
  }
}

/** Which elements or groups each choice under "Show" lets through. */
const showFilters = {
  all: () => true,
  changed: entry => entry.hasChanged,
  used: entry => entry.hasChanged || entry.isUsed,
};

/** The class of a cell that shows a change. */
const changeClass = change => (change > 0n ? "rise" : change < 0n ? "fall" : "");
