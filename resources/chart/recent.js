// @ts-check
// Keeps work that charts repeat, as they do at every size.
"use strict";

/**
 * The values that were asked for last, as many as fit into a number of characters.
 * @template Value
 */
class Recent {
    /** The most recently used last. @type {Map<string, {value: Value, characters: number}>} */
    entries = new Map();
    characters = 0;

    /** @param {number} room @param {(value: Value) => number} [lengthOf] in characters, beside its key's */
    constructor(room, lengthOf = () => 0) {
        this.room = room;
        this.lengthOf = lengthOf;
    }

    /** @param {string} key @param {() => Value} make @returns {Value} */
    get(key, make) {
        let entry = this.entries.get(key);
        if (!entry) {
            const value = make();
            entry = { value, characters: key.length + this.lengthOf(value) };
            this.characters += entry.characters;
        }
        this.entries.delete(key);
        this.entries.set(key, entry);
        while (this.characters > this.room) {
            const [[oldest, { characters }]] = this.entries;
            this.entries.delete(oldest);
            this.characters -= characters;
        }
        return entry.value;
    }
}

/** @type {Recent<Function>} */
const recentFactories = new Recent(1e6);

// Vega makes a function of each expression in each view, and hangs names on it. Closures of one factory are
// distinct objects, but are parsed and optimised only once.
globalThis.Function = new Proxy(Function, {
    apply(make, _, texts) {
        const source = `return function (${texts.slice(0, -1)}) {${texts.at(-1)}\n}`;
        return recentFactories.get(source, () => make(source))();
    },
});
