// @ts-check
// Takes a concatenation apart into charts of their own, which keep what they shared.
"use strict";

/** The channels whose scales concatenated views may share. */
const sharedChannels = ["x", "y", "color", "fill", "stroke", "size", "shape", "opacity", "strokeDash", "strokeWidth"];

/** @param {Json} view @returns {Json[]} the selections that are declared in it, with the encoding that each reads */
function selectionsIn(view) {
    return allViews(view).flatMap((each) => {
        /** @type {Json[]} */
        const params = each.params ?? [];
        return params.filter(({ select }) => select).map((param) => ({ ...param, owner: each }));
    });
}

/** Whether a selection at the top of a chart is meant for that view. @param {Json} param @param {Json} view */
function isMeantFor({ views }, view) {
    const names = allViews(view).flatMap(({ name }) => name ?? []);
    return !views || views.flat().some((/** @type {string} */ wanted) => names.some((name) => wanted.endsWith(name)));
}

/** @param {Json} view @param {Json} parent @returns {Json} the view with all that it inherits */
function withInheritance(view, parent) {
    const { config, datasets } = parent;
    const transform = [...(view.data === undefined ? (parent.transform ?? []) : []), ...(view.transform ?? [])];
    /** @type {Json[]} */
    const inherited = (parent.params ?? []).filter(
        (/** @type {Json} */ param) => !param.select || isMeantFor(param, view),
    );
    const params = [...inherited, ...(view.params ?? [])];
    return { config, datasets, data: parent.data, ...view, transform, params: params.length > 0 ? params : undefined };
}

/** @param {any} title @returns {string} */
function titleText(title) {
    return [title ?? []]
        .flat()
        .filter((line) => typeof line === "string")
        .join("\n");
}

/**
 * @param {Json} view
 * @param {Json} group where it is drawn
 * @param {Json[]} parts gains the charts
 * @returns {Json} a tree, whose leaves are indices of `parts`
 */
function splitView(view, group, parts) {
    const size = [group.bounds.width(), group.bounds.height()].map((length) => Math.max(length, 1));
    const key = concatKeys.find((each) => view[each]);
    const title = titleText(view.title?.text ?? view.title);
    if (!key) return { size, view: parts.push(JSON.parse(JSON.stringify(view))) - 1, id: view.name, name: title };

    const panels = panelsOf(group);
    /** @type {Json[]} */
    const children = view[key];
    return {
        size,
        title,
        subtitle: titleText(view.title?.subtitle),
        columns: key === "vconcat" ? 1 : (key === "concat" && view.columns) || children.length,
        children: children.map((child, index) => splitView(withInheritance(child, view), panels[index], parts)),
    };
}

/** Gives a scale that several parts shared its whole domain in each, so that a colour means the same in all. */
function keepSharedScales(/** @type {Json[]} */ parts, /** @type {Chart} */ whole, /** @type {string} */ prefix) {
    for (const channel of sharedChannels) {
        const type = whole.compiled.scales?.find((/** @type {Json} */ scale) => scale.name === prefix + channel)?.type;
        const users = parts.map((part) =>
            allViews(part)
                .flatMap(({ encoding }) => [encoding?.[channel], encoding?.[channel]?.condition].flat())
                .filter((definition) => (definition?.field || definition?.aggregate) && definition.scale !== null),
        );
        if (!type || users.filter((each) => each.length > 0).length < 2) continue;
        const definitions = users.flat();
        const shared = Object.assign({}, ...definitions.map(({ scale }) => scale).reverse());
        if (!definitions.some(({ bin }) => bin))
            shared.domain ??= whole.view
                .scale(prefix + channel)
                .domain()
                .map((/** @type {any} */ value) => value?.valueOf() ?? null);
        if (Array.isArray(shared.domain)) delete shared.domainMid;
        for (const definition of definitions) definition.scale = { ...shared, ...definition.scale };
    }
}

/** A selection that one part declares and others follow. */
class FollowedSelection {
    /** @param {Json} param with its owner @param {Json} part that declares it */
    constructor({ name, select, owner }, part) {
        this.name = name;
        this.variable = name.replace(/\W/g, "_").replace(/^\d/, "_$&");
        this.store = `${this.variable}_store`;
        this.resolve = select.resolve ?? "global";
        const units = unitsOf(part);
        /** @type {Json} */
        this.encoding = (units.find(({ unit }) => unit === owner) ?? units[0]).encoding;
        const isInterval = (select.type ?? select) === "interval";
        const channels = select.encodings ?? (isInterval && !select.fields ? ["x", "y"] : []);
        /** @type {Json[]} */
        this.fields = [
            ...channels.flatMap((/** @type {string} */ channel) => this.encoding[channel] ?? []),
            ...(select.fields ?? []).map((/** @type {string} */ field) => ({ field })),
        ].filter(({ field }) => typeof field === "string");
        this.byRow = isInterval ? Boolean(this.encoding.longitude) : channels.length === 0 && !select.fields;
    }

    /** The name under which a field's values are kept. @param {Json} definition @returns {string} */
    static keyOf({ field, timeUnit }) {
        return timeUnit ? `${timeUnit.unit ?? timeUnit}_${field}` : field;
    }

    /** @param {boolean} passesWhenEmpty @returns {string} */
    test(passesWhenEmpty) {
        const store = JSON.stringify(this.store);
        const resolve = this.resolve === "global" ? "" : `, ${JSON.stringify(this.resolve)}`;
        const test = `${this.byRow ? "vlSelectionIdTest" : "vlSelectionTest"}(${store}, datum${resolve})`;
        return passesWhenEmpty ? `!length(data(${store})) || ${test}` : `length(data(${store})) && ${test}`;
    }

    /** @param {Json} reference from a scale or from bins @returns {string} */
    extent({ field, encoding }) {
        const key = field ?? FollowedSelection.keyOf(this.encoding[encoding] ?? this.fields[0] ?? {});
        return `${this.variable}[${JSON.stringify(key)}]`;
    }

    /** Transforms that give a follower the dates which the selection compares. @returns {Json[]} */
    preparation() {
        return this.fields.flatMap((definition) => {
            const { field, timeUnit, type } = definition;
            if (timeUnit) return /** @type {Json[]} */ ([{ timeUnit, field, as: FollowedSelection.keyOf(definition) }]);
            return type === "temporal" ? [{ calculate: `toDate(datum[${JSON.stringify(field)}])`, as: field }] : [];
        });
    }

    /**
     * Turns each reference to the selection into the expression that Vega-Lite would compile it to.
     * @param {any} value a part of a specification
     * @param {string} key under which it stands
     * @returns {any}
     */
    rewritten(value, key = "") {
        if (Array.isArray(value)) return value.map((each) => this.rewritten(each, key));
        if (value?.constructor !== Object || key === "data" || key === "datasets") return value;
        if (value.domain?.param === this.name) {
            const { domain, ...scale } = value;
            return { ...scale, domainRaw: { expr: this.extent(domain) } };
        }
        if (value.param === this.name) {
            if (key === "from" || key === "extent") throw new Unsplittable();
            const { param, empty, ...outcome } = value;
            return key === "condition" ? { ...outcome, test: this.test(empty !== false) } : this.test(empty !== false);
        }
        return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, this.rewritten(member, name)]));
    }
}

/** One view is made from another's rows or bins, which only a single Vega view can do. */
class Unsplittable extends Error {}

/**
 * @param {Json} part
 * @param {FollowedSelection[]} selections of all parts
 * @param {Chart} whole
 * @returns {{spec: Json, links: Link[]}}
 */
function followSelections(part, selections, whole) {
    const known = new Set(selectionsIn(part).map(({ name }) => name));
    const text = JSON.stringify({ ...part, data: undefined, datasets: undefined });
    let spec = part;
    /** @type {Link[]} */
    const links = [];
    for (const selection of selections) {
        const { name, variable, store, byRow, resolve } = selection;
        const isUsed =
            text.includes(`"param":${JSON.stringify(name)}`) || new RegExp(`\\b${variable}(_store|\\.|\\[)`).test(text);
        if (known.has(name) || !isUsed) continue;
        known.add(name);
        spec = selection.rewritten(spec);
        // Preparing comes just before the first use, since earlier transforms may make the field.
        const use = spec.transform.findIndex((/** @type {Json} */ each) => JSON.stringify(each).includes(store));
        if (use >= 0) spec.transform.splice(use, 0, ...selection.preparation());
        else spec.transform.push(...selection.preparation());
        const inputs = whole.parameters().filter((input) => input.name.startsWith(`${variable}_`));
        links.push({ variable, resolve, byRow, tuples: whole.view.data(store), inputs });
    }
    for (const { unit, encoding } of links.length > 0 ? unitsOf(spec) : []) {
        if (encoding.x?.scale?.domainRaw || encoding.y?.scale?.domainRaw)
            unit.mark = { clip: true, ...(unit.mark.type ? unit.mark : { type: unit.mark }) };
    }
    return { spec, links };
}

/**
 * @param {Json} spec
 * @param {Chart} whole the same, run
 * @returns {Json} the tree and its parts; no parts if it is to stay whole
 */
function splitChart(spec, whole) {
    /** @type {Json[]} */
    const parts = [];
    const tree = splitView(spec, whole.scene.items[0], parts);
    if (!tree.children) return { parts: [] };
    keepSharedScales(parts, whole, spec.name ? `${spec.name}_` : "");
    const selections = parts.flatMap((part) => selectionsIn(part).map((param) => new FollowedSelection(param, part)));
    try {
        return {
            tree,
            background: whole.compiled.background,
            parts: parts.map((part) => followSelections(part, selections, whole)),
        };
    } catch (failure) {
        if (failure instanceof Unsplittable) return { parts: [] };
        throw failure;
    }
}
