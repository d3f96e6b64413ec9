// @ts-check
// Swaps the axes of a Vega-Lite chart, and says what kind of chart it is.
"use strict";

const mirroredNames = new Map(
    [
        ...["", "2", "Offset", "2Offset", "Error", "Error2"].map((suffix) => [`x${suffix}`, `y${suffix}`]),
        ["-x", "-y"],
        ["width", "height"],
        ["row", "column"],
        ["axisX", "axisY"],
        ["horizontal", "vertical"],
    ].flatMap(([a, b]) => [/** @type {const} */ ([a, b]), /** @type {const} */ ([b, a])]),
);
/** What is right of a bar's end is above it once the bar stands up. @type {Json} */
const baselineForAlign = { left: "bottom", center: "middle", right: "top" };
/** @type {Json} */
const alignForBaseline = { bottom: "left", alphabetic: "left", middle: "center", top: "right" };
/** What suits an axis only on the side that it was written for. */
const sidedAxisKeys = [
    "orient",
    "labelAngle",
    "labelAlign",
    "labelBaseline",
    "titleAngle",
    "titleAlign",
    "titleX",
    "titleY",
];

/** By the names of Inlay's placeholders. The first kind that a chart has a mark of is the chart's. */
const markKinds = Object.entries({
    map: ["geoshape"],
    arc: ["arc"],
    bar: ["bar", "boxplot"],
    area: ["area", "errorband"],
    line: ["line", "trail"],
    table: ["rect"],
    point: ["point", "circle", "square", "tick"],
});
const transposableMarks = ["bar", "boxplot", "errorbar", "rect", "tick", "point", "circle", "square", "rule", "text"];

/** @param {any} name */
const mirrored = (name) => mirroredNames.get(name) ?? name;

/** @param {Json} object @returns {Json} */
function withMirroredKeys(object) {
    return Object.fromEntries(Object.entries(object).map(([key, value]) => [mirrored(key), value]));
}

/** @param {Json | null | undefined} axis */
function forgetSide(axis) {
    for (const key of axis ? sidedAxisKeys : []) delete axis?.[key];
}

/** @param {Json} mark @returns {Json} */
function transposeMark(mark) {
    const turned = withMirroredKeys(mark);
    if (mark.orient) turned.orient = mirrored(mark.orient);
    if (mark.type !== "text") return turned;
    return {
        ...turned,
        align: alignForBaseline[mark.baseline ?? "middle"],
        baseline: baselineForAlign[mark.align ?? "center"],
        dx: -mark.dy || 0,
        dy: -mark.dx || 0,
    };
}

/** @param {Json} encoding @returns {Json} */
function transposeEncoding(encoding) {
    for (const definition of Object.values(encoding)) {
        if (typeof definition?.sort === "string") definition.sort = mirrored(definition.sort);
        if (definition?.sort?.encoding) definition.sort.encoding = mirrored(definition.sort.encoding);
        forgetSide(definition?.axis);
    }
    return withMirroredKeys(encoding);
}

/** @param {Json} parameter */
function transposeSelection(parameter) {
    const { encodings } = parameter.select ?? {};
    if (encodings) parameter.select.encodings = encodings.map(mirrored);
    if (parameter.select && parameter.value?.constructor === Object)
        parameter.value = withMirroredKeys(parameter.value);
}

/** Changes the specification in place. @param {Json} spec */
function transposeChart(spec) {
    for (const view of allViews(spec)) {
        const { width, height } = view;
        delete view.width;
        delete view.height;
        Object.assign(view, height && { width: height }, width && { height: width });
        if (view.mark?.type) view.mark = transposeMark(view.mark);
        if (view.encoding) view.encoding = transposeEncoding(view.encoding);
        if (view.facet) view.facet = withMirroredKeys(view.facet);
        for (const [key, channels] of Object.entries(view.resolve ?? {}))
            view.resolve[key] = withMirroredKeys(channels);
        view.params?.forEach(transposeSelection);
    }
    if (!spec.config) return;
    spec.config = withMirroredKeys(spec.config);
    [spec.config.axisX, spec.config.axisY].forEach(forgetSide);
}

/** @param {Json} spec @returns {string} */
function markKindOf(spec) {
    const units = unitsOf(spec);
    if (units.every(({ mark, encoding }) => mark === "text" && !encoding.x?.field && !encoding.y?.field)) return "text";
    if (units.some(({ encoding }) => encoding.longitude)) return "map";
    return markKinds.find(([, marks]) => units.some(({ mark }) => marks.includes(mark)))?.[0] ?? "other";
}

/**
 * Whether it is one plot of categories that reads as well on its side. Time and bins run from left to right,
 * and what was placed in pixels or by an expression cannot be turned.
 * @param {Json} spec
 * @param {Json} compiled
 */
function isTransposable(spec, compiled) {
    /** @type {(definition?: Json) => boolean} */
    const isFixed = (definition) => Boolean(definition?.timeUnit || definition?.bin || definition?.value !== undefined);
    const turns = unitsOf(spec).every(
        ({ unit, mark, encoding }) =>
            transposableMarks.includes(mark) &&
            ![encoding.x, encoding.y].some((definition) => isFixed(definition) || definition?.type === "temporal") &&
            !/"(x|y|x2|y2|expr)":/.test(JSON.stringify(unit.mark)),
    );
    const hasCategories = allParts(compiled, "scales").some(
        (scale) => /(^|_)[xy]$/.test(scale.name) && isDiscrete(scale),
    );
    return !compiled.layout && turns && hasCategories;
}
