// Says what the front is, and what the chosen point costs and gives.

function describeFront(front) {
  const { pointCount, isCornersOnly, caveats, heldCosts, costType } = front.data;
  const held = heldCosts.map(({ name, value }) => `${name} ${formatValue(Exact.parse(value), costType)}`);
  byId("about").textContent = [
    pointCount === 1
      ? "There is one best plan, and nothing to trade."
      : `${formatWhole(pointCount)} ${isCornersOnly ? "corners" : "plans"}. `
        + "Click the chart, move the slider, press ← or →, or type a limit.",
    held.length > 0 ? `Held at the minimum: ${held.join(", ")}.` : "",
  ].join(" ");

  const thinning = `The front is thinned: this page holds ${formatWhole(front.last + 1)} of its `
    + `${formatWhole(pointCount)} points.`;
  const warnings = front.isThinned ? [...caveats, thinning] : caveats;
  byId("caveats").textContent = warnings.join(" ");
  byId("caveats").hidden = warnings.length === 0;
}

function showSummary(front) {
  const { data, index } = front;
  const { amount, percent } = front.excessAt(index);
  const figure = (id, name, value, remark) => html("div", {},
    html("dt", {}, name),
    html("dd", {}, html("span", { id }, value), " ", html("small", {}, remark ?? "")));

  byId("figures").replaceChildren(
    figure("cost", data.costName, front.formatCost(front.costAt(index))),
    figure("excess", "Over the cheapest", percent ?? amount, percent && index > 0 ? amount : null),
    ...data.counts.map(({ name, type }, rank) =>
      figure(`rank-${rank}`, name, formatValue(front.countAt(index, rank), type))),
    figure("price", "Price of the next unit", ...describeNextUnit(front)));
}

/** The price of one unit less, and a remark. Between corners the step is longer than a unit. */
function describeNextUnit(front) {
  const step = front.stepAfter(front.index);
  if (!step) return ["None", "this is the last plan"];

  const { name, type } = step.count;
  const price = `+${front.formatCost(step.price)}`;
  const fall = `${name} −${formatValue(step.units, type)}`;
  const units = step.units.toNumber();
  if (units === 1) return [price, `for ${fall}`];
  const mean = `+${formatDouble(step.price.toNumber() / units)}`;
  return [mean, `${front.data.mayHaveGaps ? "on average" : "each"}: ${price} for ${fall}`];
}
