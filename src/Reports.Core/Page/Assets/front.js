// The points of the front, and which of them is chosen. An index counts the points that the page holds.

class Front extends EventTarget {
  index = 0;

  constructor(data) {
    super();
    this.data = data;
    this.last = data.points.length - 1;
    this.isThinned = data.points.length < data.pointCount;
  }

  choose(index) {
    this.index = Math.max(0, Math.min(index, this.last));
    this.dispatchEvent(new Event("choice"));
  }

  onChoice(listener) {
    this.addEventListener("choice", listener);
  }

  /** The position on the whole front, from 1. */
  numberAt(index) {
    return this.data.points[index] + 1;
  }

  costAt(index) {
    return Exact.parse(this.data.costs[index]);
  }

  countAt(index, rank) {
    return Exact.parse(this.data.counts[rank].values[index]);
  }

  formatCost(cost) {
    return formatValue(cost, this.data.costType);
  }

  /** What a point costs more than the cheapest, as text. There is no percentage of a cost of 0. */
  excessAt(index) {
    const least = this.costAt(0);
    const excess = this.costAt(index).minus(least);
    return {
      amount: `+${this.formatCost(excess)}`,
      percent: least.sign === 0 ? null : formatPercent(100 * (excess.toNumber() / least.magnitude.toNumber())),
    };
  }

  /** The step from a point to the next of the whole front: which count falls, by how much, and at what price. */
  stepAfter(index) {
    if (index === this.last) return null;
    const rank = this.data.nextRanks[index];
    return {
      count: this.data.counts[rank],
      units: this.countAt(index, rank).minus(Exact.parse(this.data.nextCounts[index])),
      price: Exact.parse(this.data.nextPrices[index]),
    };
  }

  /** The last index that passes a test, or −1. Those that pass must come first. */
  lastWhere(passes) {
    let passing = -1;
    let failing = this.last + 1;
    while (failing - passing > 1) {
      const middle = (passing + failing) >> 1;
      if (passes(middle)) passing = middle;
      else failing = middle;
    }
    return passing;
  }
}
