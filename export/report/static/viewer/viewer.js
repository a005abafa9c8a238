// The 3D view: the frame, or the joint at the selected end. It draws only when something has changed.

const scenes = new WeakMap();
const sceneOf = (json) => scenes.get(json) ?? scenes.set(json, readScene(json)).get(json);

// With `jointOnly` there is no frame to go back to. The callbacks tell only of what the user does in the view.
async function createViewer(element, { scene, ...options }) {
  return new Viewer(element, await sceneOf(scene), options);
}

class Viewer {
  #scene; #options; #words; #frame; #storeys; #panel; #observer; #view; #request; #refining; #hinting;
  #joint = null;
  // Whether a change has yet to be drawn, as when the view is hidden.
  #isStale = true;

  constructor(element, scene, options) {
    [this.#scene, this.#options, this.#words] = [scene, options, wordsIn(options.language)];
    this.#frame = new Frame(options.jointOnly ? [] : scene.members, options.ends);
    this.#storeys = this.#frame.storeys;
    this.#panel = buildPanel(this.#words, this.#storeys);
    this.#connectControls();
    this.#connectGestures();
    element.replaceChildren(this.#panel.root);
    // Drawn at once, since a canvas that waited would be seen stretched.
    this.#observer = new ResizeObserver(([{ target }]) => {
      if (this.#isStale || target.clientWidth !== this.#view.width || target.clientHeight !== this.#view.height) this.#draw();
    });
    this.#observer.observe(this.#panel.stage);
    addEventListener("resize", this.#redraw);
    this.#update();
  }

  select(id) {
    const end = this.#frame.ends.find((one) => one.id === id) ?? null;
    if (this.#joint && end === this.#frame.selected) return;
    const seeThrough = this.#joint?.seeThrough ?? false;
    this.#frame.select(end);
    this.#joint = end && Object.assign(new Joint(this.#scene.partsAt(id), end), { seeThrough });
    this.#update();
  }

  setStorey(name) {
    const storey = this.#storeys.includes(name) ? name : null;
    if (storey === this.#frame.storey) return;
    this.#frame.setStorey(storey);
    if (storey !== null && this.#frame.selected?.storey !== storey) this.#joint = null;
    this.#update();
  }

  setColouring(colouring) {
    this.#frame.colouring = colouring;
    this.#update();
  }

  setShown(ids) {
    this.#frame.shown = ids;
    this.#update();
  }

  // Where an end's mark is in the window, or null if it is not on show.
  locate(id) {
    if (this.#request) this.#draw();
    const marker = !this.#joint && this.#frame.markers.find(({ end }) => end.id === id);
    const { left, top } = this.#panel.canvas.getBoundingClientRect();
    return marker ? { x: left + marker.x, y: top + marker.y } : null;
  }

  destroy() {
    this.#observer.disconnect();
    removeEventListener("resize", this.#redraw);
    this.#panel.root.remove();
    this.#panel.canvas.width = 0;
  }

  get #subject() {
    return this.#joint ?? this.#frame;
  }

  #choose(end) {
    this.select(end?.id);
    this.#panel.canvas.focus({ preventScroll: true });
    this.#options.onSelect?.(end?.id ?? null);
  }

  #back() {
    this.#joint = null;
    this.#update();
    this.#draw();
    this.#frame.reveal(this.#view);
    this.#redraw();
    this.#panel.canvas.focus({ preventScroll: true });
  }

  #move(change) {
    // A camera that has not been drawn yet has still to find its scale.
    this.#subject.camera.view(this.#view.width, this.#view.height);
    change(this.#subject.camera);
    this.#panel.tip.hidden = this.#panel.chooser.hidden = true;
    this.#redraw(true);
  }

  #zoom = (factor, x = this.#view.width / 2, y = this.#view.height / 2) => {
    if (factor > 1) this.#subject.anchor(x, y);
    this.#move((camera) => camera.zoom(factor, x - this.#view.width / 2, y - this.#view.height / 2));
  };

  #fit = () => this.#move(() => this.#subject.fit());

  #connectControls() {
    const panel = this.#panel;
    panel.back.onclick = () => this.#back();
    panel.open.onclick = () => this.#choose(this.#frame.selected);
    panel.fit.onclick = this.#fit;
    panel.zoomIn.onclick = () => this.#zoom(1.5);
    panel.zoomOut.onclick = () => this.#zoom(1 / 1.5);
    panel.colouring.onchange = () => this.setColouring(panel.colouring.value);
    panel.storey.onchange = () => {
      this.setStorey(this.#storeys[panel.storey.selectedIndex - 1]);
      this.#options.onStorey?.(this.#frame.storey);
    };
    panel.seeThrough.onclick = () => {
      this.#joint.seeThrough = !this.#joint.seeThrough;
      this.#update();
    };
    panel.root.onkeydown = (event) => {
      if (event.key !== "Escape" || this.#options.jointOnly) return;
      event.stopPropagation();
      if (!panel.chooser.hidden) this.#update();
      else if (this.#joint) this.#back();
      else if (this.#frame.selected) this.#choose(null);
    };
  }

  #connectGestures() {
    const { canvas, tip, chooser, hint } = this.#panel;
    watchGestures(canvas, {
      orbit: (dx, dy) => this.#move((camera) => camera.orbit(dx, dy)),
      pan: (dx, dy) => this.#move((camera) => camera.pan(dx, dy)),
      zoom: this.#zoom,
      fit: this.#fit,
      hover: (x, y) => this.#hover(x, y),
      pick: (x, y, slack) => this.#pick(x, y, slack),
      press: () => (chooser.hidden = true),
      leave: () => (tip.hidden = true),
      wheelPassed: () => {
        const say = (text, isLoud) => Object.assign(hint, { textContent: text }).classList.toggle("viewer-loud", isLoud);
        say(this.#words.wheel, true);
        clearTimeout(this.#hinting);
        this.#hinting = setTimeout(say, 1500, this.#words.mouse, false);
      },
    });
  }

  #hover(x, y) {
    const { canvas, tip, chooser } = this.#panel;
    const part = this.#view && this.#joint?.partAt(this.#view, x, y);
    const ends = this.#joint ? [] : endsAt(this.#frame.markers, x, y, 4);
    const lines = part ? [[part.label || this.#words.roles[part.role]]] : ends.map((end) => endLine(end, this.#words));
    canvas.style.cursor = ends.length ? "pointer" : "";
    if (lines.length && chooser.hidden) floatAt(tip, x, y, ...lines.map((line) => make("div", {}, ...line)));
    else tip.hidden = true;
  }

  #pick(x, y, slack) {
    // A finger cannot hover, so a tap names a part.
    if (this.#joint) return this.#hover(x, y);
    const { tip, chooser } = this.#panel;
    const ends = endsAt(this.#frame.markers, x, y, slack);
    if (ends.length === 1) this.#choose(ends[0]);
    if (ends.length < 2) return;
    const offer = (end) => make("button", { type: "button", onclick: () => this.#choose(end) }, ...endLine(end, this.#words));
    tip.hidden = true;
    floatAt(chooser, x, y, this.#words.several, ...ends.map(offer));
    chooser.firstElementChild.focus({ preventScroll: true });
  }

  #update() {
    const [panel, frame, joint, words] = [this.#panel, this.#frame, this.#joint, this.#words];
    const { jointOnly } = this.#options;
    panel.root.dataset.showing = joint ? "joint" : "frame";
    panel.back.hidden = !joint || jointOnly;
    panel.seeThrough.hidden = !joint;
    panel.seeThrough.ariaPressed = Boolean(joint?.seeThrough);
    panel.storey.hidden = joint || this.#storeys.length < 2;
    panel.storey.selectedIndex = this.#storeys.indexOf(frame.storey) + 1;
    panel.colouring.hidden = joint;
    panel.colouring.value = frame.colouring;
    panel.open.hidden = joint || !frame.selected;
    panel.title.replaceChildren(...(frame.selected && !jointOnly ? endLine(frame.selected, words) : []));
    panel.legend.replaceChildren(...(joint ? jointLegend(joint, words) : frameLegend(frame, words)));
    panel.tip.hidden = panel.chooser.hidden = true;
    panel.canvas.style.cursor = "";
    this.#redraw();
  }

  #redraw = (isMoving) => {
    this.#request ??= requestAnimationFrame(() => this.#draw(isMoving === true));
  };

  #draw(isMoving = false) {
    const { stage, canvas } = this.#panel;
    cancelAnimationFrame(this.#request);
    clearTimeout(this.#refining);
    this.#request = null;
    this.#isStale = !stage.clientWidth || !stage.clientHeight;
    if (this.#isStale) return;
    this.#view = this.#subject.camera.view(stage.clientWidth, stage.clientHeight);
    const isCoarse = drawPicture(canvas, this.#subject, this.#view, Math.min(devicePixelRatio, 2), isMoving);
    if (isCoarse) this.#refining = setTimeout(this.#redraw, 200);
  }
}
