// Draws the count against the cost, and picks the point nearest to a click or a drag.

class Chart {
  static #mostMarkedPoints = 60;
  static #letterWidth = 7;

  #front;
  #frame = byId("chart");
  #guide = svg("path", { class: "guide" });
  #marker = svg("circle", { class: "chosen", r: 7 });
  #area;

  constructor(front) {
    this.#front = front;
    [this.countAxis, this.costAxis] = front.data.axes;
    this.#draw();
    new ResizeObserver(() => this.#draw()).observe(this.#frame);
    front.onChoice(() => this.#mark());
    this.#frame.addEventListener("click", event => this.#pick(event));
    this.#frame.addEventListener("pointermove", event => event.buttons === 1 && this.#pick(event));
  }

  #x(position) {
    return this.#area.left + (this.#area.right - this.#area.left) * position / this.#front.data.chartSize;
  }

  #y(position) {
    return this.#area.bottom - (this.#area.bottom - this.#area.top) * position / this.#front.data.chartSize;
  }

  #place(index) {
    return { x: this.#x(this.costAxis.positions[index]), y: this.#y(this.countAxis.positions[index]) };
  }

  #draw() {
    const { clientWidth: width, clientHeight: height } = this.#frame;
    const left = 16 + Chart.#widest(this.countAxis.ticks);
    const right = width - Math.max(12, Chart.#widest(this.costAxis.ticks) / 2);
    this.#area = { left, right, top: 32, bottom: height - 48 };
    const label = `${this.countAxis.title} against ${this.costAxis.title}`;
    this.#frame.replaceChildren(svg(
      "svg", { role: "img", "aria-label": label },
      ...this.#axes(), ...this.#line(), ...this.#knee(), this.#guide, this.#marker));
    this.#mark();
  }

  static #widest(ticks) {
    return Chart.#letterWidth * Math.max(0, ...ticks.map(tick => tick.label.length));
  }

  *#axes() {
    const { left, right, top, bottom } = this.#area;
    yield svg("text", { class: "title", x: 0, y: 14 }, this.countAxis.title);
    for (const { position, label } of this.countAxis.ticks) {
      const y = this.#y(position);
      yield svg("line", { class: "rule", x1: left, x2: right, y1: y, y2: y });
      yield svg("text", { x: left - 10, y: y + 4, "text-anchor": "end" }, label);
    }

    yield svg("text", { class: "title", x: (left + right) / 2, y: bottom + 42, "text-anchor": "middle" },
      this.costAxis.title);
    let clearFrom = -Infinity;
    for (const { position, label } of this.costAxis.ticks) {
      const x = this.#x(position);
      yield svg("line", { class: "rule", x1: x, x2: x, y1: top, y2: bottom });
      if (x < clearFrom) continue;
      yield svg("text", { x, y: bottom + 22, "text-anchor": "middle" }, label);
      clearFrom = x + Chart.#widest(this.costAxis.ticks) + 8;
    }
  }

  /** The line through those points that are a pixel or more apart. */
  *#line() {
    const { last, data } = this.#front;
    const places = [this.#place(0)];
    for (let index = 1; index <= last; index++) {
      const place = this.#place(index);
      if (index === last || Math.hypot(place.x - places.at(-1).x, place.y - places.at(-1).y) >= 1) places.push(place);
    }

    const points = places.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
    yield svg("polyline", { class: data.mayHaveGaps ? "front gaps" : "front", points });
    if (last < Chart.#mostMarkedPoints)
      yield* places.map(({ x, y }) => svg("circle", { class: "point", cx: x, cy: y, r: 3.5 }));
  }

  *#knee() {
    const knee = this.#front.data.landmarks.find(landmark => landmark.name === "Knee");
    if (!knee) return;
    const { x, y } = this.#place(knee.index);
    yield svg("circle", { class: "landmark", cx: x, cy: y, r: 4 });
    yield svg("text", { class: "landmark", x: Math.min(x + 8, this.#area.right - 24), y: y - 9 }, knee.name);
  }

  #mark() {
    const { x, y } = this.#place(this.#front.index);
    this.#guide.setAttribute("d", `M${this.#area.left} ${y}H${x}V${this.#area.bottom}`);
    fill(this.#marker, { cx: x, cy: y }, []);
  }

  #pick(event) {
    const corner = this.#frame.getBoundingClientRect();
    let nearest = 0;
    let leastDistance = Infinity;
    for (let index = 0; index <= this.#front.last; index++) {
      const { x, y } = this.#place(index);
      const distance = Math.hypot(corner.left + x - event.clientX, corner.top + y - event.clientY);
      if (distance >= leastDistance) continue;
      nearest = index;
      leastDistance = distance;
    }
    this.#front.choose(nearest);
  }
}
