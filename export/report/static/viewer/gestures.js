// Turns the mouse, fingers and keys into orbit, pan, zoom, hover and pick. Positions are in the canvas's pixels.

const ARROWS = { ArrowLeft: [-25, 0], ArrowRight: [25, 0], ArrowUp: [0, -25], ArrowDown: [0, 25] };

function canScroll(element) {
  const scrolls = (one) => one === document.scrollingElement || /auto|scroll/.test(getComputedStyle(one).overflowY);
  return Boolean(element) && ((element.scrollHeight > element.clientHeight + 1 && scrolls(element)) || canScroll(element.parentElement));
}

function watchGestures(canvas, on) {
  const pointers = new Map();
  const listen = (type, listener) => canvas.addEventListener(type, listener, { passive: false });
  const where = ({ clientX, clientY }) => {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  let [pressedAt, hasDragged, ownsWheel] = [null, false, false];

  listen("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, (pressedAt = where(event)));
    hasDragged = pointers.size > 1;
    ownsWheel = true;
    on.press();
  });
  listen("pointermove", (event) => {
    const [now, before] = [where(event), pointers.get(event.pointerId)];
    if (!before) return on.hover(...now);
    if (!hasDragged && Math.hypot(now[0] - pressedAt[0], now[1] - pressedAt[1]) < (event.pointerType === "touch" ? 10 : 4)) return;
    hasDragged = true;
    pointers.set(event.pointerId, now);
    const [dx, dy] = [now[0] - before[0], now[1] - before[1]];
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const span = ([x, y]) => Math.max(Math.hypot(x - other[0], y - other[1]), 1);
      on.pan(dx / 2, dy / 2);
      on.zoom(span(now) / span(before), (now[0] + other[0]) / 2, (now[1] + other[1]) / 2);
    } else (event.buttons > 1 || event.shiftKey ? on.pan : on.orbit)(dx, dy);
  });
  for (const type of ["pointerup", "pointercancel"]) listen(type, (event) => pointers.delete(event.pointerId));
  listen("pointerleave", () => {
    ownsWheel = false;
    on.leave();
  });
  // The second click of a double one would land on what the first has opened.
  listen("click", (event) => hasDragged || event.detail > 1 || on.pick(...where(event), event.pointerType === "touch" ? 14 : 4));
  listen("contextmenu", (event) => event.preventDefault());
  // The middle button would start the browser's own scrolling.
  listen("mousedown", (event) => event.button === 1 && event.preventDefault());

  // A page that scrolls keeps its wheel, until the view is clicked.
  listen("wheel", (event) => {
    if (!ownsWheel && !event.ctrlKey && !event.metaKey && canScroll(canvas.parentElement)) return on.wheelPassed();
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 33 : 1);
    // A pinch on a touchpad comes as small steps with Ctrl.
    on.zoom(Math.exp(-clamp(pixels * (event.ctrlKey ? 0.01 : 0.002), -0.3, 0.3)), ...where(event));
  });

  listen("keydown", (event) => {
    const { key, shiftKey } = event;
    const [closer, further] = [() => on.zoom(1.25), () => on.zoom(0.8)];
    const turn = ARROWS[key] && (() => (shiftKey ? on.pan : on.orbit)(...ARROWS[key]));
    const action = turn ?? { "+": closer, "=": closer, "-": further, Home: on.fit }[key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}
