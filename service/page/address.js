// The address holds what is shown, so that reload and Back work:
//   run=ID    a run, in whatever state; with c=END, its selected end
//   base=ID   the form, starting from that run's files; with send=forces or send=model
//   since=ID  the run to compare with, kept through the form and the review
//   runs=all  the earlier runs

export const address = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export const hrefOf = (place) => `#${new URLSearchParams(Object.entries(place).filter(([, value]) => value))}`;

/** Notes a place that is shown already. */
export function note(place, { replace = false } = {}) {
  history[replace ? "replaceState" : "pushState"](null, "", hrefOf(place));
}

export function go(place, options) {
  note(place, options);
  dispatchEvent(new PopStateEvent("popstate"));
}

/** A run is not compared with itself. */
export const placeOf = (run, since) => ({ run: run.id, since: since === run.id ? null : since });

export const runPath = (id) => `/api/runs/${encodeURIComponent(id)}`;

export const filePath = (run, name) => `${runPath(run.id)}/files/${name.split("/").map(encodeURIComponent).join("/")}`;

export const inputPath = (run, name) => `${runPath(run.id)}/inputs/${encodeURIComponent(name)}`;
