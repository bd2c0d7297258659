// The controls above the plan, which choose between the table and the grid and filter them.

function connectPlanPanel(front) {
  const plan = new Plan(front);
  const table = new PlanTable(plan, { onOpenGroup: openGroup, onSort: refresh });
  const grid = front.data.grid && new PlanGrid(plan, ...front.data.grid.map(position => plan.groupings[position]));
  const view = byId("view");
  let group = null;
  let pages = 1;

  function refresh() {
    const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
    const passes = showFilters[byId("show").value];
    const { note, hasMore } = (view.value === "grid" ? grid : table).show({ words, passes, group, pages });
    const noun = front.data.isCornersOnly ? "Corner" : "Plan";
    byId("plan-heading").textContent =
      `${noun} ${formatWhole(front.numberAt(front.index))} of ${formatWhole(front.data.pointCount)}`;
    byId("plan-note").textContent = `${note} Changes are from the ${plan.comparison}.`;
    byId("more").hidden = !hasMore;
  }

  function restart() {
    pages = 1;
    refresh();
  }

  /** Shows a view, or with a group, only its elements. */
  function setView(value, onlyGroup = null) {
    view.value = value;
    group = onlyGroup;
    byId("group-filter").hidden = !group;
    byId("group-filter").textContent = group ? `← Only ${group.grouping.keys[group.key]}` : "";
    byId("table-frame").hidden = value === "grid";
    byId("grid-frame").hidden = value !== "grid";
    table.layOut(plan.groupings[value] ?? null);
    restart();
  }

  function openGroup(opened) {
    setView("elements", opened);
    byId("group-filter").focus();
  }

  function closeGroup() {
    setView(plan.groupings.indexOf(group.grouping));
    view.focus();
  }

  view.append(
    html("option", { value: "elements" }, "Each element"),
    ...plan.groupings.map(({ name }, position) => html("option", { value: position }, `By ${name}`)),
    ...(grid ? [html("option", { value: "grid" }, `${grid.rows.name} × ${grid.columns.name}`)] : []));
  view.parentElement.hidden = view.length === 1;
  byId("compare").parentElement.hidden = !front.data.baseline;
  byId("compare").value = plan.comparison;

  // A choice of a few among many, such as a spanning tree, would be lost among the zeros.
  const startsAsGrid = grid?.density >= 0.1;
  const unused = plan.amounts.filter(amount => amount === 0n).length;
  byId("show").value = !startsAsGrid && unused > 20 && unused > plan.names.length / 2 ? "used" : "all";

  view.addEventListener("change", () => setView(view.value));
  byId("search").addEventListener("input", restart);
  byId("show").addEventListener("change", restart);
  byId("group-filter").addEventListener("click", closeGroup);
  byId("download").addEventListener("click", () => downloadPlan(front, plan));
  byId("compare").addEventListener("change", event => {
    plan.comparison = event.target.value;
    refresh();
  });
  byId("more").addEventListener("click", () => {
    pages *= 2;
    refresh();
  });
  front.onChoice(refresh);
  setView(startsAsGrid ? "grid" : "elements");
}
