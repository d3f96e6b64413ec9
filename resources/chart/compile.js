// @ts-check
// From a user's Vega-Lite to the Vega that is run.
"use strict";

const defaultConfig = { font: "Inter, sans-serif" };
const markTypes = [
    ...["arc", "area", "bar", "boxplot", "circle", "errorband", "errorbar", "geoshape", "image", "line"],
    ...["point", "rect", "rule", "square", "text", "tick", "trail"],
];
/** The marks of which each shows one datum. They get a tooltip unless the chart says otherwise. */
const markTypesWithTooltips = ["arc", "bar", "circle", "geoshape", "point", "rect", "square", "tick"];

/** The signals that stretch every plot of a chart, across and down. */
const stretchSignals = ["inlay_stretch_x", "inlay_stretch_y"];
/** How Vega-Lite names the signals that hold a plot's size, and the scales with a step of their own. */
const sizeSignalNames = [/(^|_)(width|childWidth|x_step)$/, /(^|_)(height|childHeight|y_step)$/];
const offsetScaleNames = [/(^|_)xOffset$/, /(^|_)yOffset$/];
/** A field's name that is a path into its datum. */
const nestedField = /[.[\\]/;

/**
 * Names the faults that Vega-Lite would answer with a bare TypeError or a dump of the specification.
 * @param {Json} view
 */
function checkViews(view) {
    const children = childViews(view);
    if (children.length > 0) {
        children.forEach(checkViews);
    } else if (view?.marks) {
        throw new Error("this is a Vega specification, and only Vega-Lite can be drawn");
    } else if (!view?.mark) {
        throw new Error('not a Vega-Lite chart: a view has no "mark"');
    } else if (!markTypes.includes(view.mark.type ?? view.mark)) {
        const type = JSON.stringify(view.mark.type ?? view.mark);
        throw new Error(`unknown mark ${type}; the marks are ${markTypes.join(", ")}`);
    }
}

/**
 * @param {Json[]} signals those that may be set
 * @param {Json} values
 */
function setParameters(signals, values) {
    for (const signal of signals.filter(({ name }) => Object.hasOwn(values, name))) {
        const value = values[signal.name];
        // A text input gives a string even for a number.
        signal.value = typeof signal.value === "number" && typeof value === "string" ? Number(value) : value;
        delete signal.init;
    }
}

/**
 * Multiplies every plot's length along one axis by that axis's stretch signal. Vega's own "fit" handles only
 * single views, whereas this also resizes facets, repeats and concatenations, and keeps their proportions.
 * @param {Json} compiled
 * @param {number} axis
 * @param {string[]} userNames signals that only look like sizes
 */
function makeStretchable(compiled, axis, userNames) {
    const stretch = stretchSignals[axis];
    const side = axis === 0 ? "width" : "height";
    if (typeof compiled[side] === "number" && !compiled.signals.some((/** @type {Json} */ s) => s.name === side))
        compiled.signals.unshift({ name: side, value: compiled[side] });

    for (const signal of compiled.signals) {
        const isSize =
            signal.name === side || (sizeSignalNames[axis].test(signal.name) && !userNames.includes(signal.name));
        // A size with an update follows from a step, which is stretched already.
        if (!isSize || signal.update) continue;
        signal.update = `${stretch} * (${signal.init ?? signal.value})`;
        delete signal.init;
        delete signal.on;
    }
    for (const { name, range } of compiled.scales ?? []) {
        if (!offsetScaleNames[axis].test(name) || typeof range?.step !== "number") continue;
        range.step = { signal: `${stretch} * ${range.step}` };
        const outer = compiled.signals.find((/** @type {Json} */ s) => s.name === name.replace(/Offset$/, "_step"));
        if (outer && !outer.update.startsWith(stretch)) outer.update = `${stretch} * (${outer.update})`;
    }
    compiled.signals.unshift({ name: stretch, value: 1 });
}

/** Declares a selection that is made in another chart. @param {Json} compiled @param {Link} link */
function addLink(compiled, { variable, resolve, byRow, tuples }) {
    const store = `${variable}_store`;
    const source = compiled.data.find((/** @type {Json} */ data) => !data.name.endsWith("_store"));
    if (byRow) source.transform = [{ type: "identifier", as: "_vgsid_" }, ...(source.transform ?? [])];
    compiled.data.unshift({
        name: store,
        values: tuples,
        transform: byRow ? [{ type: "collect", sort: { field: "_vgsid_" } }] : [],
    });
    const union = JSON.stringify(resolve === "global" ? "union" : resolve);
    compiled.signals.push({ name: variable, update: `vlSelectionResolve(${JSON.stringify(store)}, ${union})` });
}

/** Every object in a specification, other than its data. @param {any} value @returns {Json[]} */
function objectsIn(value) {
    if (typeof value !== "object" || value === null) return [];
    const members = Object.entries(value).flatMap(([key, member]) =>
        key === "values" || key === "datasets" ? [] : objectsIn(member),
    );
    return Array.isArray(value) ? members : [value, ...members];
}

/**
 * Has tables read by the host, which knows how people save them. It is told the names that the chart uses.
 * @param {Json} compiled
 * @param {Json} spec
 */
function useTableReader(compiled, spec) {
    /** @type {(objects: Json[], ...keys: string[]) => string[]} */
    const namesIn = (objects, ...keys) =>
        objects.flatMap((each) => keys.flatMap((key) => each[key])).filter(vega.isString);
    const objects = objectsIn(spec);
    const fields = [...new Set(namesIn(objects, "field", "fields", "groupby", "fold"))];
    // Only in a plain chart of one table is it certain that each field must be a column.
    const isPlain = objects.filter(({ data }) => data).length === 1 && !objects.some(({ transform }) => transform);
    compiled.usermeta = { fields, required: isPlain ? fields.filter((name) => !nestedField.test(name)) : [] };

    // Unless it is parsed, an empty cell is drawn as zero.
    const derived = namesIn(objects, "as");
    const amounts = namesIn(
        objects.filter(({ type, aggregate }) => type === "quantitative" && !aggregate),
        "field",
    );
    const numbers = amounts
        .filter((name) => !derived.includes(name) && !nestedField.test(name))
        .map((name) => [name, "number"]);
    for (const data of compiled.data ?? []) {
        const isTable = ["csv", "tsv"].includes(data.format?.type) || /\.xlsx$/i.test(data.url);
        if (isTable && vega.isString(data.url))
            data.format = { type: "csv", parse: { ...Object.fromEntries(numbers), ...data.format?.parse } };
    }
}

/** @param {Json} compiled @param {string} url @returns {FileForm} */
function formOf(compiled, url) {
    /** @type {Json[]} */
    const tables = compiled.data.filter((/** @type {Json} */ data) => data.url === url && data.format?.type === "csv");
    const dates = tables.flatMap(({ format }) =>
        Object.keys(format.parse ?? {}).filter((name) => format.parse[name] === "date"),
    );
    return tables.length > 0 ? { ...compiled.usermeta, dates } : "text";
}

/** Spares a view that is only drawn from formatting each datum's texts at every stretch. @param {Json} compiled */
function keepStill(compiled) {
    for (const mark of allParts(compiled, "marks")) {
        const { tooltip, description, ...update } = mark.encode?.update ?? {};
        if (!tooltip && !description) continue;
        mark.encode.update = update;
        // A line or an area would be described by its first point alone.
        if (description && !vega.Marks[mark.type].nested) reach(mark, "encode", "enter").description = description;
    }
}

/** @param {Json} spec @returns {Json} */
function configFor(spec) {
    const types = spec.config?.mark?.tooltip === undefined ? markTypesWithTooltips : [];
    return { ...defaultConfig, ...Object.fromEntries(types.map((type) => [type, { tooltip: true }])) };
}

/**
 * @param {Json} spec
 * @param {Json} values for its parameters
 * @param {Link[]} links
 * @param {Json} logger
 * @returns {Json} a Vega specification with the stretch signals
 */
function compileChart(spec, values, links, logger) {
    const compiled = vegaLite.compile(spec, { config: configFor(spec), logger }).spec;
    compiled.signals ??= [];
    useTableReader(compiled, spec);
    for (const link of links) addLink(compiled, link);

    /** @type {string[]} */
    const variables = (spec.params ?? []).flatMap((/** @type {Json} */ p) => (p.select ? [] : [p.name]));
    setParameters(
        compiled.signals.filter((/** @type {Json} */ s) => s.bind || variables.includes(s.name)),
        values,
    );
    makeStretchable(compiled, 0, variables);
    makeStretchable(compiled, 1, variables);
    return compiled;
}
