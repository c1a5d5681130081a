"use strict";

/** Writes as many names of sites and districts as fit in view. They are text, so that they print sharply and can be found. */
class MapLabels {
  static MOST = 150;
  static LONGEST = 26;
  static HEIGHT = 14;

  /** Each place has a `name`, a `position` and a `kind`, "site" or "district". Those that come first are named first. */
  constructor(map, places) {
    Object.assign(this, { map, places, kinds: new Set() });
    this.pane = map.createPane("labels");
    this.ruler = document.createElement("canvas").getContext("2d");
    this.ruler.font = getComputedStyle(this.pane).font;
    map.on("zoomstart", () => this.pane.replaceChildren());
    map.on("moveend resize", () => this.draw());
  }

  show(kind, visible) {
    if (visible) this.kinds.add(kind);
    else this.kinds.delete(kind);
    this.draw();
  }

  draw() {
    const view = L.bounds([0, 0], this.map.getSize());
    const places = this.places
      .filter(({ kind }) => this.kinds.has(kind))
      .map(({ name, position, kind }) => ({ name, kind, at: this.map.latLngToContainerPoint(position) }))
      .filter(({ at }) => view.contains(at));
    // Among many places, names keep their distance, or they would hide the zones.
    const crowded = places.length > 60;
    const margin = crowded ? 14 : 1;
    const taken = places
      .filter(({ kind }) => kind === "site" && !crowded)
      .map(({ at }) => L.bounds(at.subtract([3, 3]), at.add([3, 3])));
    const labels = [];
    for (const { name, kind, at } of places) {
      if (labels.length === MapLabels.MOST) break;
      const text = MapLabels.shortened(name);
      const box = this.boxes(text, at).find((place) => view.contains(place) && !taken.some((t) => t.overlaps(place)));
      if (!box) continue;
      taken.push(L.bounds(box.min.subtract([margin, margin]), box.max.add([margin, margin])));
      labels.push(this.label(text, kind, box));
    }
    this.pane.replaceChildren(...labels);
  }

  /** A long name loses its first words, since many begin alike, such as with "Primary school". */
  static shortened(name) {
    const letters = [...name];
    if (letters.length <= MapLabels.LONGEST) return name;
    return "…" + letters.slice(-MapLabels.LONGEST).join("").replace(/^\S{0,14}\s(?=.{6})/u, "");
  }

  /** Right, left, above and below. */
  boxes(text, at) {
    const width = Math.ceil(this.ruler.measureText(text).width) + 4;
    const height = MapLabels.HEIGHT;
    return [[5, -height / 2], [-5 - width, -height / 2], [-width / 2, -5 - height], [-width / 2, 5]]
      .map((offset) => L.bounds(at.add(offset), at.add(offset).add([width, height])));
  }

  label(text, kind, box) {
    const label = element("span", { class: kind }, text);
    const { x, y } = this.map.containerPointToLayerPoint(box.min).round();
    Object.assign(label.style, { left: `${x}px`, top: `${y}px` });
    return label;
  }
}
