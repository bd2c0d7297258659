// Keeps the chosen point in the address, as #point=12, so that a link or a reload comes back to it.

function connectAddress(front) {
  // Browsers refuse a page that changes its address several times a second for long.
  const pause = 400;
  let timer = null;

  function read() {
    const number = Number(/^#point=(\d+)$/.exec(location.hash)?.[1] ?? 1);
    front.choose(front.lastWhere(index => front.numberAt(index) <= number));
  }

  function write() {
    const hash = `#point=${front.numberAt(front.index)}`;
    timer = location.hash === hash ? null : setTimeout(write, pause);
    if (timer === null) return;
    try {
      history.replaceState(null, "", hash);
    } catch {
      // A sandboxed frame has no address to change, so there is no use in trying again.
      clearTimeout(timer);
    }
  }

  read();
  addEventListener("hashchange", read);
  front.onChoice(() => timer ?? write());
}
