// The plan as a table with a row for each element or for each group, which sorts by any column.

class PlanTable {
  static #pageLength = 100;
  static #collator = new Intl.Collator("en", { numeric: true });

  #plan;
  #onOpenGroup;
  #onSort;
  #grouping = null;
  #columns;
  #sort;

  constructor(plan, { onOpenGroup, onSort }) {
    this.#plan = plan;
    this.#onOpenGroup = onOpenGroup;
    this.#onSort = onSort;
  }

  /** Lists the groups of a grouping, or the elements if it is null. */
  layOut(grouping) {
    const plan = this.#plan;
    const textColumns = grouping
      ? [{ name: grouping.name, valueOf: row => grouping.keys[row.id] }]
      : [
        { name: "Element", valueOf: row => plan.labels[row.id] },
        ...plan.groupings.map(({ name, keys, keyOf }) => ({ name, valueOf: row => keys[keyOf[row.id]] ?? "" })),
      ];
    this.#grouping = grouping;
    this.#sort = null;
    this.#columns = [
      ...textColumns,
      { name: "Amount", valueOf: row => row.amount, isNumber: true },
      { name: "Change", valueOf: row => row.change, isNumber: true },
    ];
    for (const column of this.#columns) {
      const attributes = { scope: "col", class: column.isNumber ? "number" : "" };
      column.heading = html("th", attributes, button(column.name, () => this.#sortBy(column)));
    }
    byId("table").tHead.replaceChildren(html("tr", {}, ...this.#columns.map(column => column.heading)));
  }

  /** Fills in the rows that pass the filters. Returns a note on them, and whether more are waiting. */
  show({ words, passes, group, pages }) {
    const textColumns = this.#columns.filter(column => !column.isNumber);
    const textOf = row => textColumns.map(column => column.valueOf(row)).join("\n").toLowerCase();
    const rows = this.#rows().filter(row => passes(row)
      && (!group || group.grouping.keyOf[row.id] === group.key)
      && words.every(word => textOf(row).includes(word)));
    if (this.#sort) rows.sort(this.#comparer());

    const shown = rows.slice(0, pages * PlanTable.#pageLength);
    byId("table").tBodies[0].replaceChildren(...shown.map(row => this.#render(row)));
    const hasMore = shown.length < rows.length;
    const length = (hasMore ? `${formatWhole(shown.length)} of ` : "") + formatWhole(rows.length);
    const total = formatWhole(rows.reduce((sum, row) => sum + row.amount, 0n));
    return { note: rows.length > 0 ? `Rows: ${length}. Their total: ${total}.` : "Nothing matches.", hasMore };
  }

  #rows() {
    const grouping = this.#grouping;
    if (grouping) {
      const totals = this.#plan.totalsBy(element => grouping.keyOf[element]);
      return grouping.keys.map((_, id) => ({ id, amount: 0n, change: 0n, ...totals.get(id) }));
    }

    const { amounts, reference } = this.#plan;
    return Array.from(amounts, (amount, id) =>
      ({ id, amount, change: amount - reference[id], hasChanged: amount !== reference[id], isUsed: amount !== 0n }));
  }

  /** Numbers start with the largest, and names with A. A second click turns the order round. */
  #sortBy(column) {
    const direction = this.#sort?.column === column ? -this.#sort.direction : column.isNumber ? -1 : 1;
    this.#sort?.column.heading.removeAttribute("aria-sort");
    this.#sort = { column, direction };
    column.heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
    this.#onSort();
  }

  #comparer() {
    const { column, direction } = this.#sort;
    const compare = column.isNumber ? (one, other) => (one > other) - (one < other) : PlanTable.#collator.compare;
    return (one, other) => direction * compare(column.valueOf(one), column.valueOf(other));
  }

  #render(row) {
    const [name, ...keys] = this.#columns.filter(column => !column.isNumber).map(column => column.valueOf(row));
    const grouping = this.#grouping;
    return html("tr", {},
      html("th", { scope: "row" }, grouping ? button(name, () => this.#onOpenGroup({ grouping, key: row.id })) : name),
      ...keys.map(key => html("td", {}, key)),
      html("td", { class: "number" }, formatWhole(row.amount)),
      html("td", { class: `number ${changeClass(row.change)}` }, formatChange(row.change)));
  }
}
