// A search box over the groups' names, with a list of matches for the keyboard and the pointer.

const MOST_MATCHES = 50;

function folded(text) {
  return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
}

class GroupSearch {
  /** `describe` gives a few words on the group with an index; `choose` takes the index that the user picks. */
  constructor(host, names, describe, choose, purpose = "Find a group") {
    this.names = names;
    this.describe = describe;
    this.choose = choose;
    this.foldedNames = null;
    this.matches = [];
    this.active = 0;
    this.input = element("input", {type: "text", role: "combobox", placeholder: `${purpose}…`, autocomplete: "off",
      spellcheck: false, "aria-label": purpose, "aria-controls": `${host.id}-matches`, "aria-autocomplete": "list"});
    this.list = element("ul", {id: `${host.id}-matches`, role: "listbox", tabindex: -1,
      "aria-label": "Matching groups"});
    host.append(this.input, this.list);
    this.setOpen(false);
    this.input.addEventListener("input", () => this.search());
    this.input.addEventListener("click", () => this.search());
    this.input.addEventListener("blur", () => this.setOpen(false));
    this.input.addEventListener("keydown", event => this.onKey(event));
    // A press on the list must not take the focus, which would close it before the click.
    this.list.addEventListener("mousedown", event => event.preventDefault());
  }

  setOpen(open) {
    this.list.hidden = !open;
    this.input.setAttribute("aria-expanded", open);
    this.input.removeAttribute("aria-activedescendant");
  }

  /** The exact name first, then names that start with the text, then those that hold it. */
  find(text) {
    this.foldedNames ??= this.names.map(folded);
    const wanted = folded(text.trim());
    const ranks = [[], [], [], []];
    this.foldedNames.forEach((name, index) => {
      const place = name.indexOf(wanted);
      if (place >= 0) {
        ranks[this.names[index] === text ? 0 : name === wanted ? 1 : place === 0 ? 2 : 3].push(index);
      }
    });
    return ranks.flat();
  }

  search() {
    const all = this.find(this.input.value);
    this.matches = all.slice(0, MOST_MATCHES);
    this.list.replaceChildren(...this.matches.map((index, place) => {
      const option = element("li", {id: `${this.list.id}-${place}`, role: "option"},
        element("bdi", {}, this.names[index]), element("span", {class: "aside"}, this.describe(index)));
      option.addEventListener("click", () => this.pick(index));
      return option;
    }));
    const more = all.length - this.matches.length;
    if (more > 0 || all.length === 0) {
      this.list.append(element("li", {class: "aside", role: "status"},
        more > 0 ? `${more.toLocaleString("en")} more: keep typing` : "No group on this page has that name"));
    }
    this.setOpen(true);
    this.activate(0);
  }

  activate(place) {
    this.active = clamp(place, 0, this.matches.length - 1);
    this.list.querySelectorAll("[role=option]").forEach((option, i) => {
      option.setAttribute("aria-selected", i === this.active);
      if (i === this.active) {
        this.input.setAttribute("aria-activedescendant", option.id);
        option.scrollIntoView({block: "nearest"});
      }
    });
  }

  onKey(event) {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (this.list.hidden) {
        this.search();
      } else {
        this.activate(this.active + (event.key === "ArrowDown" ? 1 : -1));
      }
    } else if (event.key === "Enter" && !event.isComposing && !this.list.hidden && this.matches.length > 0) {
      this.pick(this.matches[this.active]);
    } else if (event.key === "Escape") {
      this.setOpen(false);
    }
  }

  pick(index) {
    this.input.value = "";
    this.setOpen(false);
    this.choose(index);
  }
}
