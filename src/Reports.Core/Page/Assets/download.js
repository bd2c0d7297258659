// Saves the chosen plan as CSV, in the form that a single answer has.

// The same pattern as in CsvTable.cs: an apostrophe goes wherever a spreadsheet could start a formula.
const asSpreadsheetText = text => text.replace(/(?<=^|[;\t\r\n])(?=[\s\x85"]*[-=+@＝＋－＠])/g, "'");

const quoteForCsv = cell => (/[",\r\n]|^ | $/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

function downloadPlan(front, plan) {
  const { amounts, reference } = plan;
  const headings = plan.comparison === "baseline" ? front.data.baselineHeadings : front.data.cheapestHeadings;
  const rows = plan.names.map((name, element) => [
    ...[name, ...plan.keysOf(element)].map(asSpreadsheetText),
    ...[amounts[element], reference[element], amounts[element] - reference[element]].map(String),
  ]);
  const lines = [headings, ...rows].map(cells => `${cells.map(quoteForCsv).join(",")}\r\n`);

  // Excel takes a file with no byte-order mark to be in the local code page.
  const address = URL.createObjectURL(new Blob(["\uFEFF", lines.join("")], { type: "text/csv" }));
  html("a", { href: address, download: `plan-${front.numberAt(front.index)}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
