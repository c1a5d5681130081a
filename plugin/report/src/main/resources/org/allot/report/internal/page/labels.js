"use strict";

/** Writes the names of as many sites as fit in view. They are text, so that they print sharply and can be found. */
class SiteLabels {
  static MOST = 150;
  static LONGEST = 26;
  static HEIGHT = 14;

  /** Sites with large `sizes` are named first. */
  constructor(map, names, positions, sizes) {
    Object.assign(this, { map, names, positions });
    this.order = names.map((name, index) => index).sort((a, b) => sizes[b] - sizes[a]);
    this.pane = map.createPane("labels");
    this.ruler = document.createElement("canvas").getContext("2d");
    this.ruler.font = getComputedStyle(this.pane).font;
    map.on("zoomstart", () => this.pane.replaceChildren());
    map.on("moveend resize", () => this.draw());
  }

  addTo() {
    this.shown = true;
    this.draw();
  }

  remove() {
    this.shown = false;
    this.draw();
  }

  draw() {
    const view = L.bounds([0, 0], this.map.getSize());
    const sites = (this.shown ? this.order : [])
      .map((index) => ({ index, at: this.map.latLngToContainerPoint(this.positions[index]) }))
      .filter(({ at }) => view.contains(at));
    // Among many sites, names keep their distance, or they would hide the zones.
    const margin = sites.length > 60 ? 14 : 1;
    const dots = sites.length > 60 ? [] : sites.map(({ at }) => L.bounds(at.subtract([3, 3]), at.add([3, 3])));
    const taken = [...dots];
    const labels = [];
    for (const { index, at } of sites) {
      if (labels.length === SiteLabels.MOST) break;
      const box = this.places(index, at).find((place) => view.contains(place) && !taken.some((t) => t.overlaps(place)));
      if (!box) continue;
      taken.push(L.bounds(box.min.subtract([margin, margin]), box.max.add([margin, margin])));
      labels.push(this.label(index, box));
    }
    this.pane.replaceChildren(...labels);
  }

  /** A long name loses its first words, since many begin alike, such as with "Primary school". */
  text(index) {
    const letters = [...this.names[index]];
    if (letters.length <= SiteLabels.LONGEST) return this.names[index];
    const end = letters.slice(-SiteLabels.LONGEST).join("");
    return "…" + end.replace(/^\S{0,14}\s(?=.{6})/u, "");
  }

  /** Right, left, above and below. */
  places(index, at) {
    const width = Math.ceil(this.ruler.measureText(this.text(index)).width) + 4;
    const height = SiteLabels.HEIGHT;
    return [[5, -height / 2], [-5 - width, -height / 2], [-width / 2, -5 - height], [-width / 2, 5]]
      .map((offset) => L.bounds(at.add(offset), at.add(offset).add([width, height])));
  }

  label(index, box) {
    const label = element("span", {}, this.text(index));
    const { x, y } = this.map.containerPointToLayerPoint(box.min).round();
    Object.assign(label.style, { left: `${x}px`, top: `${y}px` });
    return label;
  }
}
