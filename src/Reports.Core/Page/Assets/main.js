// Starts the page. Every part listens to the front, which announces each choice.

const front = new Front(JSON.parse(byId("data").textContent));
describeFront(front);
new Chart(front);
connectPicker(front);
connectLimits(front);
connectPlanPanel(front);
front.onChoice(() => showSummary(front));

// This makes the first choice, so it comes last.
connectAddress(front);
