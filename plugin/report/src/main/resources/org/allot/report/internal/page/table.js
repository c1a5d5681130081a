"use strict";

/** Builds an element. Strings among the children become text, never markup. */
function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

/** The sortable table of sites. It shows a page at a time, so that it is as quick with 10,000 sites as with ten. */
class SiteTable {
  constructor(section, data) {
    this.section = section;
    this.data = data;
    this.rowsPerPage = 25;
    this.mostRowsInPrint = 1000;
    this.order = data.sites.map((site, index) => index);
    this.start = 0;
    this.selected = null;
    this.search = section.querySelector("#search");

    // On paper, so many columns need the page turned.
    section.classList.toggle("many", data.measures.length > 9);
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const labels = data.sites.map((site) => site.label);
    section.querySelector("thead").append(element("tr", {},
      this.heading("Site", labels, compare, "ascending"),
      ...data.measures.map((measure) => this.heading(measure.title, measure.values, (a, b) => a - b, "descending"))));
    this.search.addEventListener("input", () => this.turnTo(0));
    section.querySelector("#previous").addEventListener("click", () => this.turnTo(this.start - this.rowsPerPage));
    section.querySelector("#next").addEventListener("click", () => this.turnTo(this.start + this.rowsPerPage));
    this.turnTo(0);
  }

  heading(title, values, compare, firstDirection) {
    const cell = element("th", { scope: "col" }, element("button", { type: "button" }, title));
    cell.addEventListener("click", () => {
      const opposite = { ascending: "descending", descending: "ascending" };
      const direction = opposite[cell.getAttribute("aria-sort")] || firstDirection;
      this.section.querySelectorAll("[aria-sort]").forEach((other) => other.removeAttribute("aria-sort"));
      cell.setAttribute("aria-sort", direction);
      const sign = direction === "ascending" ? 1 : -1;
      // Sites without a value come last in either direction.
      this.order.sort((a, b) => (values[a] === null) - (values[b] === null) || sign * compare(values[a], values[b]));
      this.turnTo(0);
    });
    return cell;
  }

  matches() {
    const wanted = this.search.value.trim().toLowerCase();
    return this.order.filter((index) => this.data.sites[index].label.toLowerCase().includes(wanted));
  }

  turnTo(start) {
    const matches = this.matches();
    this.start = start;
    this.draw(matches, start, this.rowsPerPage);
    this.section.querySelector("#previous").disabled = start === 0;
    this.section.querySelector("#next").disabled = start + this.rowsPerPage >= matches.length;
  }

  draw(matches, start, count) {
    const shown = matches.slice(start, start + count);
    this.section.querySelector("tbody").replaceChildren(...shown.map((index) => this.row(index)));
    const [first, last, all] = [start + 1, start + shown.length, matches.length].map((n) => n.toLocaleString("en"));
    const filter = this.search.value.trim() && ` that match “${this.search.value.trim()}”`;
    this.section.querySelector("#shown").textContent =
      shown.length ? `Sites ${first} to ${last} of ${all}${filter}` : `No sites${filter}`;
  }

  row(index) {
    const button = element("button", { type: "button", "data-site": index }, this.data.sites[index].label);
    return element("tr", index === this.selected ? { "aria-current": "true" } : {},
      element("th", { scope: "row" }, button),
      ...this.data.measures.map((measure) => element("td", {}, measure.texts[index])));
  }

  /** Marks a site's row and turns to its page. Null clears the mark. */
  select(index) {
    this.selected = index;
    if (index !== null && !this.matches().includes(index)) this.search.value = "";
    const position = index === null ? this.start : this.matches().indexOf(index);
    this.turnTo(position - (position % this.rowsPerPage));
  }

  setPrinting(printing) {
    if (printing) this.draw(this.matches(), 0, this.mostRowsInPrint);
    else this.turnTo(this.start);
  }
}
