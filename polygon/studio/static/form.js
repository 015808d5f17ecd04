// The form of a case, built from its schema. It edits the data in place, and calls back.

import { make, spelt } from "./common.js";

const HIDDEN = ["kind", "format"];
const isTable = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isNested = (node) => ["record", "named"].includes(node["x-shape"]) || node.items?.["x-shape"] === "record";
const spaced = (key) => key.replaceAll("_", " ");
const scalar = (text) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text);

export class Form {
  constructor(root, changed) {
    Object.assign(this, { root, changed, opened: new Set() });
  }

  show(data, schema) {
    Object.assign(this, { data, schema });
    this.root.replaceChildren(...this.record(schema, () => data, ""));
  }

  rebuild(focus) {
    this.show(this.data, this.schema);
    const field = this.find(focus);
    (field?.matches("fieldset") ? field.querySelector("input, select, button") : field)?.focus();
  }

  find(place) {
    return [...this.root.querySelectorAll("[data-place]")].find((each) => each.dataset.place === place.toLowerCase());
  }

  // Puts an error beside the nearest field that its place names. Returns whether there is one.
  blame(error) {
    this.root.querySelector(".error")?.remove();
    this.root.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
    for (let place = (error?.place ?? "").replaceAll('"', ""); place; place = place.replace(/\.?[^.]*$/, "")) {
      const field = this.find(place);
      if (!field) continue;
      const note = make("p", { className: "error", role: "alert" }, error.message);
      if (field.matches("fieldset")) field.firstChild.after(note);
      else {
        field.setAttribute("aria-invalid", "true");
        field.closest(".scroll, label").after(note);
      }
      return true;
    }
    return false;
  }

  input(node, value, place, set) {
    const common = { title: node.description, "aria-label": place, "data-place": place.toLowerCase() };
    const listed = node["x-shape"] === "listed";
    const choices = node["x-shape"] === "flag" ? ["true", "false"] : node.enum;
    const text = Array.isArray(value) ? value.join(", ") : String(value ?? "").replace(/(?<!\n)\n(?!\n)/g, " ");
    const oninput = ({ target }) => {
      const typed = target.value.trim();
      const parts = typed.split(/;|,\s+|,(?=\D)/).map((part) => scalar(part.trim())).filter((part) => part !== "");
      if (!typed) set(undefined);
      else if (node["x-shape"] === "flag") set(typed === "true");
      else set(listed && parts.length > 1 ? parts : scalar(typed));
      this.changed();
    };
    if (isTable(value)) return make("input", { ...common, value: "edit this as TOML", disabled: true });
    if (choices) {
      const options = [...new Set(["", ...choices, text])].map((choice) => make("option", { selected: choice === text }, choice));
      return make("select", { ...common, oninput }, options);
    }
    const placeholder = (node.items ?? node)["x-units"]?.[0] ?? "";
    return make(place === "statement" ? "textarea" : "input", { ...common, value: text, placeholder, rows: 4, oninput });
  }

  adder(words, keys, nodes, prefix) {
    if (!keys.length) return null;
    const options = keys.map((key) => make("option", { value: key }, `${spaced(key)}: ${nodes[key].description}`));
    const onchange = ({ target }) => {
      this.opened.add(prefix + target.value);
      this.rebuild(prefix + target.value);
    };
    return make("select", { className: "quiet", "aria-label": `${words} ${prefix}`, onchange }, make("option", {}, `+ ${words}`), options);
  }

  // `holder(create)` gives the table of values, making it only when something is written into it.
  record(node, holder, prefix) {
    const keys = Object.keys(node.properties).filter((key) => prefix || !HIDDEN.includes(key));
    const present = Object.keys(holder() ?? {}).map((key) => key.toLowerCase());
    const shown = [...new Set([...present.filter((key) => keys.includes(key)), ...keys.filter((key) => this.opened.has(prefix + key))])];
    const fields = shown.filter((key) => !isNested(node.properties[key])).map((key) => {
      const set = (value) => put(holder(true), key, value);
      return make("label", {}, spaced(key), this.input(node.properties[key], holder()?.[spelt(holder(), key)], prefix + key, set));
    });
    const groups = shown.filter((key) => isNested(node.properties[key])).map((key) => {
      const inner = node.properties[key];
      const own = (create) => {
        const parent = holder(create);
        const name = spelt(parent, key);
        if (create) parent[name] ??= inner.items ? [] : {};
        if (inner.items && isTable(parent?.[name])) parent[name] = [parent[name]];
        return typeof parent?.[name] === "object" ? parent[name] : undefined;
      };
      const body = inner["x-shape"] === "record" ? this.record(inner, own, `${prefix}${key}.`) : this.several(inner, own, prefix + key);
      return make("fieldset", { "data-place": prefix + key, title: inner.description }, make("legend", {}, spaced(key)), body);
    });
    const adder = this.adder("Add a value", keys.filter((key) => !shown.includes(key)), node.properties, prefix);
    return [...fields, ...groups, adder].filter(Boolean);
  }

  several(node, holder, place) {
    const holdsTables = Object.values(node.items?.properties ?? {}).some(isNested);
    return holdsTables ? this.parts(node, holder, place) : this.table(node, holder, place);
  }

  // A list whose items hold tables of their own, as the further parts of a question do.
  parts(node, holder, place) {
    const groups = (holder() ?? []).map((_, index) => {
      const at = `${place}[${index + 1}]`;
      const remove = () => {
        holder().splice(index, 1);
        this.restructured(place);
      };
      return make("fieldset", { "data-place": at }, make("legend", {}, `${spaced(place)} ${index + 1}`),
        this.record(node.items, () => holder()[index], `${at}.`),
        make("button", { className: "quiet", onclick: remove, "aria-label": `Remove ${at}` }, "Remove this"));
    });
    const add = () => {
      const at = `${place}[${holder(true).push({})}]`;
      for (const key of Object.keys(node.items.properties).slice(0, 2)) this.opened.add(`${at}.${key}`);
      this.restructured(at);
    };
    return [...groups, make("button", { className: "quiet", onclick: add, "aria-label": `Add to ${place}` }, "+ Add one")];
  }

  table(node, holder, place) {
    const item = node.items ?? node.additionalProperties;
    const nodes = item.properties ?? { value: item };
    const short = item.properties ? item["x-short"] : "value";
    const cells = (row) => (item.properties && isTable(row) ? row : { [short]: row });
    const names = Object.keys(holder() ?? {});
    const used = new Set(names.flatMap((name) => Object.keys(cells(holder()[name])).map((key) => key.toLowerCase())));
    const wanted = Object.keys(nodes).filter((key) => used.has(key) || this.opened.has(`${place}.*.${key}`));
    const columns = wanted.length ? wanted : Object.keys(nodes).slice(0, 3);
    const rows = names.map((name) => {
      const at = node.items ? `${place}[${Number(name) + 1}]` : `${place}.${name}`;
      const inputs = columns.map((key) => {
        const set = (value) => {
          const row = put(cells(holder()[name]), key, value);
          holder()[name] = !item.properties ? (value ?? "") : Object.keys(row).join() === short ? row[short] : row;
        };
        const row = cells(holder()[name]);
        return make("td", {}, this.input(nodes[key], row[spelt(row, key)], item.properties ? `${at}.${key}` : at, set));
      });
      const rename = ({ target }) => {
        const fresh = target.value.trim();
        if (!fresh || fresh in holder()) return void (target.value = name);
        for (const [key, value] of Object.entries(holder())) {
          delete holder()[key];
          holder()[key === name ? fresh : key] = value;
        }
        this.restructured(item.properties ? `${place}.${fresh}.${columns[0]}` : `${place}.${fresh}`);
      };
      const remove = () => {
        if (node.items) holder().splice(Number(name), 1);
        else delete holder()[name];
        this.restructured(place);
      };
      return make("tr", {},
        !node.items && make("td", { className: "name" }, make("input", { value: name, "aria-label": `Name of ${at}`, "data-place": `name ${at}`.toLowerCase(), onchange: rename })),
        inputs,
        make("td", { className: "remove" }, make("button", { onclick: remove, "aria-label": `Remove ${at}` }, "✕")));
    });
    const add = () => {
      const table = holder(true);
      const name = [..."ABCDEFGHJKLMNPQRSTUVWXYZ", `N${names.length}`].find((letter) => !(letter in table));
      if (node.items) table.push({});
      else table[name] = item.properties ? {} : "";
      this.restructured(node.items ? `${place}[${table.length}].${columns[0]}` : `name ${place}.${name}`);
    };
    const head = make("tr", {}, !node.items && make("th", {}, "name"), columns.map((key) => make("th", {}, spaced(key))));
    return [
      make("div", { className: "scroll" }, make("table", {}, head, rows)),
      make("button", { className: "quiet", onclick: add, "aria-label": `Add a row to ${place}` }, "+ Add a row"),
      this.adder("Add a column", Object.keys(nodes).filter((key) => !columns.includes(key)), nodes, `${place}.*.`),
    ];
  }

  restructured(focus) {
    this.rebuild(focus);
    this.changed();
  }
}

function put(holder, key, value) {
  if (value === undefined) delete holder[spelt(holder, key)];
  else holder[spelt(holder, key)] = value;
  return holder;
}
