// The plan in rows and columns, for two groupings that cross. A cell adds up the elements that lie in both its groups.

class PlanGrid {
  static #pageLength = 50;

  #plan;
  #outsiders;

  constructor(plan, rows, columns) {
    this.#plan = plan;
    this.rows = rows;
    this.columns = columns;
    this.#outsiders = rows.keyOf.filter((row, element) => row < 0 || columns.keyOf[element] < 0).length;
  }

  /** The share of the cells that have an element. A flow between many places has few. */
  get density() {
    return this.#cells().size / (this.rows.keys.length * this.columns.keys.length);
  }

  /** Fills in the rows and columns that pass the filters. Returns a note on them, and whether more are waiting. */
  show({ words, passes, pages }) {
    const { rows, columns } = this;
    const cells = this.#cells();
    const rowTotals = this.#plan.totalsBy(element => rows.keyOf[element]);
    const columnTotals = this.#plan.totalsBy(element => columns.keyOf[element]);

    // A word narrows the rows if a row has it, and otherwise the columns.
    const isRowWord = word => rows.keys.some(key => key.toLowerCase().includes(word));
    const matchingRows = PlanGrid.#keys(rows, rowTotals, words.filter(isRowWord), passes);
    const matchingColumns = PlanGrid.#keys(columns, columnTotals, words.filter(word => !isRowWord(word)), passes);
    const shownRows = matchingRows.slice(0, pages * PlanGrid.#pageLength);
    const shownColumns = matchingColumns.slice(0, pages * PlanGrid.#pageLength);

    const heading = text => html("th", { scope: "col", class: "number" }, text);
    const line = (name, entries, total, attributes = {}) => html("tr", attributes,
      html("th", { scope: "row", ...attributes }, name), ...entries.map(entry => PlanGrid.#cell(entry)),
      PlanGrid.#cell(total, "total"));
    byId("grid").replaceChildren(
      html("thead", {}, html("tr", {},
        html("th", { scope: "col" }, rows.name),
        ...shownColumns.map(key => heading(columns.keys[key])),
        heading("Total"))),
      html("tbody", {},
        ...shownRows.map(row =>
          line(rows.keys[row], shownColumns.map(column => cells.get(this.#cellAt(row, column))), rowTotals.get(row))),
        line("Total", shownColumns.map(column => columnTotals.get(column)), undefined, { class: "total" })));

    const share = (shown, { keys }) => `${formatWhole(shown.length)} of ${formatWhole(keys.length)}`;
    const outside = this.#outsiders > 0 ? ` Elements in no cell: ${formatWhole(this.#outsiders)}.` : "";
    return {
      note: `Rows: ${share(shownRows, rows)}. Columns: ${share(shownColumns, columns)}.${outside} `
        + "Totals are of whole groups.",
      hasMore: shownRows.length < matchingRows.length || shownColumns.length < matchingColumns.length,
    };
  }

  #cellAt(row, column) {
    return row < 0 || column < 0 ? -1 : row * this.columns.keys.length + column;
  }

  #cells() {
    return this.#plan.totalsBy(element => this.#cellAt(this.rows.keyOf[element], this.columns.keyOf[element]));
  }

  static #keys(grouping, totals, words, passes) {
    return [...grouping.keys.keys()].filter(key =>
      passes(totals.get(key) ?? {}) && words.every(word => grouping.keys[key].toLowerCase().includes(word)));
  }

  static #cell(entry, style = "") {
    if (!entry) return html("td", {});
    const { amount, change } = entry;
    return html("td", { class: `number ${style} ${changeClass(change) || (amount === 0n ? "zero" : "")}` },
      formatWhole(amount), change === 0n ? "" : html("sup", {}, ` ${formatChange(change)}`));
  }
}
