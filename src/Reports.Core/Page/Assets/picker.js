// Moves along the front by the slider, the buttons and the arrow keys.

function connectPicker(front) {
  const slider = byId("slider");
  slider.max = front.last;
  slider.addEventListener("input", () => front.choose(slider.valueAsNumber));
  byId("previous").addEventListener("click", () => front.choose(front.index - 1));
  byId("next").addEventListener("click", () => front.choose(front.index + 1));

  document.addEventListener("keydown", event => {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];

    // Fields, the slider and wide tables have their own use for the arrows, and so has the browser with Alt.
    const frame = event.target.closest?.(".frame");
    const isTaken = event.target.closest?.("input, select") || frame?.scrollWidth > frame?.clientWidth;
    if (!direction || isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    front.choose(front.index + direction * (event.shiftKey ? Math.ceil(front.last / 50) : 1));
  });

  for (const { name, index } of front.data.landmarks) {
    const { amount, percent } = front.excessAt(index);
    const jump = button(index === 0 ? name : `${name} ${percent ?? amount}`, () => front.choose(index));
    front.onChoice(() => jump.setAttribute("aria-pressed", front.index === index));
    byId("landmarks").append(jump);
  }

  front.onChoice(() => {
    const cost = front.formatCost(front.costAt(front.index));
    slider.value = front.index;
    slider.setAttribute("aria-valuetext", `Plan ${front.numberAt(front.index)}, ${front.data.costName} ${cost}`);
  });
}
