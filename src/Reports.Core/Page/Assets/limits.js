// Picks a point by a typed budget or by typed counts.

function connectLimits(front) {
  const { data } = front;
  const budget = byId("budget");
  const counts = data.counts.map((count, rank) => {
    const field = html("input", { id: `count-${rank}`, type: "text", autocomplete: "off" });
    byId("limits").append(html("label", {}, `${count.name}, at most`, field));
    return field;
  });
  const fields = [budget, ...counts];
  const isFilled = field => field.value.trim() !== "";
  const lacksPoints = front.isThinned || data.isCornersOnly;
  let typedChoice = null;

  /** The lowest count that the budget buys. With a plus or a per cent sign it is an excess over the cheapest. */
  function withinBudget(typed) {
    const least = front.costAt(0);
    const amount = budget.value.includes("%") ? least.magnitude.times(typed) : typed;
    const limit = /^\s*\+|%/.test(budget.value) ? least.plus(amount) : amount;
    const index = front.lastWhere(index => front.costAt(index).isAtMost(limit));
    return index >= 0 ? { index } : { refusal: `No plan is so cheap. The cheapest costs ${front.formatCost(least)}.` };
  }

  /** The cheapest point that keeps every limit. Only the first count falls steadily, so the rest need a scan. */
  function withinCounts(limits) {
    const keeps = (index, rank) => !limits[rank] || front.countAt(index, rank).isAtMost(limits[rank]);
    for (let index = front.lastWhere(index => !keeps(index, 0)) + 1; index <= front.last; index++) {
      if (limits.every((_, rank) => keeps(index, rank))) return { index };
    }
    const least = formatValue(front.countAt(front.last, 0), data.counts[0].type);
    if (!keeps(front.last, 0)) return { refusal: `The least possible is ${least}.` };
    return { refusal: "No plan on this page keeps all those limits." };
  }

  function parse(field) {
    return field === budget || !field.value.includes("%") ? parseTyped(field.value) : null;
  }

  function resolve(field) {
    if (fields.some(other => isFilled(other) && !parse(other)))
      return { refusal: "Type a number such as 1250, 1,250.5 or 7.5M." };
    if (!fields.some(isFilled)) return {};
    return field === budget ? withinBudget(parse(budget)) : withinCounts(counts.map(parse));
  }

  function report(note, refusedField) {
    byId("limit-note").textContent = note;
    for (const field of fields) field.setAttribute("aria-invalid", field === refusedField);
  }

  function clear(stale) {
    for (const field of stale) field.value = "";
  }

  for (const field of fields) {
    field.addEventListener("input", () => {
      clear(field === budget ? counts : [budget]);
      const { index, refusal } = resolve(field);
      if (index === undefined) return report(refusal ?? "", refusal && field);
      typedChoice = index;
      front.choose(index);

      // Several ranks at once are no question that a lexicographic front answers in full.
      const isPartial = lacksPoints || counts.slice(1).some(isFilled);
      report(isPartial ? "This is the best plan on this page. One that is not on it may fit better." : "");
    });
  }

  // A limit left in its field would seem to hold for a point that was picked some other way.
  front.onChoice(() => {
    if (front.index === typedChoice) return;
    typedChoice = null;
    clear(fields);
    report("");
  });
}
