// @ts-check
// What Vega expects of a browser and JavaScriptCore lacks. This runs before the bundles.
"use strict";

/**
 * @param {any} value
 * @returns {any}
 */
function structuredClone(value) {
    if (value === null || typeof value !== "object") return value;
    if (Array.isArray(value)) return value.map(structuredClone);
    if (value instanceof Date) return new Date(value);
    if (value instanceof Set) return new Set([...value].map(structuredClone));
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, structuredClone(member)]));
}

/**
 * Vega waits only for loads, which never take time here. Animations do not start: see chart.js.
 * @param {() => void} callback
 */
function setTimeout(callback) {
    Promise.resolve().then(callback);
}
