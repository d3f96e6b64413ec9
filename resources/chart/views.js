// @ts-check
// Walks through Vega-Lite and Vega specifications.
"use strict";

const concatKeys = ["concat", "hconcat", "vconcat"];

/** @param {Json} view of Vega-Lite @returns {Json[]} */
function childViews(view) {
    if (view?.spec) return [view.spec];
    return ["layer", ...concatKeys].flatMap((key) => (Array.isArray(view?.[key]) ? view[key] : []));
}

/** A view and all below it, parents first. @param {Json} view @returns {Json[]} */
function allViews(view) {
    return [view, ...childViews(view).flatMap(allViews)];
}

/**
 * The views that have a mark, each with what it inherits of its layers' encodings.
 * @param {Json} view
 * @param {Json} inherited
 * @returns {{unit: Json, mark: string, encoding: Json}[]}
 */
function unitsOf(view, inherited = {}) {
    const encoding = { ...inherited };
    for (const [channel, definition] of Object.entries(view.encoding ?? {}))
        encoding[channel] = { ...inherited[channel], ...definition };
    if (view.mark) return [{ unit: view, mark: view.mark.type ?? view.mark, encoding }];
    return childViews(view).flatMap((child) => unitsOf(child, encoding));
}

/** A Vega specification and all group marks in it. @param {Json} group @returns {Json[]} */
function allGroups(group) {
    /** @type {Json[]} */
    const marks = group.marks ?? [];
    return [group, ...marks.filter((mark) => mark.type === "group").flatMap(allGroups)];
}

/**
 * @param {Json} compiled
 * @param {"axes" | "legends" | "scales" | "marks"} key
 * @returns {Json[]} those of all groups
 */
function allParts(compiled, key) {
    return allGroups(compiled).flatMap((group) => group[key] ?? []);
}

/** The object at that path, made where it is missing. @param {Json} root @param {string[]} keys @returns {Json} */
function reach(root, ...keys) {
    return keys.reduce((object, key) => (object[key] ??= {}), root);
}
