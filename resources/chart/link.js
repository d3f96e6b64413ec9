// @ts-check
// What makes a page of separate Vega views behave as one. Exported web pages run this too.
"use strict";

class LinkedView {
    /** Each store's tuples as JSON, as they were last sent or received. @type {Map<string, string>} */
    seen = new Map();

    /** @param {string} id @param {Json} view that has run @param {Pick<ChartProgram, "spec" | "follows">} program */
    constructor(id, view, { spec, follows }) {
        this.id = id;
        this.view = view;
        this.follows = follows;
        /** @type {string[]} */
        const names = (spec.data ?? []).map((/** @type {Json} */ data) => data.name);
        this.sampleRows = names.flatMap((name) => view.data(name).slice(0, 1));
        for (const store of names.filter((name) => name.endsWith("_store"))) this.note(store);
    }

    /** @param {string} store @returns {boolean} whether it has changed since it was last noted */
    note(store) {
        const [before, now] = [this.seen.get(store), JSON.stringify(this.view.data(store))];
        this.seen.set(store, now);
        return now !== before;
    }

    /**
     * Unrelated charts often name their selections alike, so one of its own is shared only if it has the fields.
     * @param {string} store
     * @param {Json[]} tuples
     */
    accepts(store, tuples) {
        if (!this.seen.has(store)) return false;
        if (this.follows.includes(store)) return true;
        if (tuples.length === 0) return this.view.data(store).some((/** @type {Json} */ tuple) => tuple.origin);
        /** @type {(definition: Json) => boolean} */
        const isKnown = ({ field }) =>
            this.sampleRows.some((row) => field in row || vega.splitAccessPath(field)[0] in row);
        return tuples.every(({ fields }) => fields?.every(isKnown));
    }

    /** @param {string} store @param {Json[]} tuples @param {string} senderId */
    async receive(store, tuples, senderId) {
        const copies = tuples.map((tuple) => {
            const [owner, unit] = tuple.origin ?? [senderId, tuple.unit];
            // Copying by entries leaves Vega's tuple id behind. A view draws a brush for a tuple with its unit's name.
            const copy = Object.fromEntries(Object.entries(tuple));
            return { ...copy, origin: [owner, unit], unit: owner === this.id ? unit : `${owner}/${unit}` };
        });
        await this.view.runAsync(null, () => this.view.data(store, copies));
        this.note(store);
    }
}

/** Keeps the selections of the same name equal in all views that have one. */
class SelectionLinks {
    /** @type {LinkedView[]} */
    members = [];
    /** Done when every change so far has reached every view. @type {Promise<unknown>} */
    settled = Promise.resolve();

    /** @param {LinkedView} member */
    join(member) {
        this.members.push(member);
        for (const store of member.seen.keys())
            member.view.addDataListener(
                store,
                () => (this.settled = this.settled.then(() => this.passOn(member, store))),
            );
    }

    /** @param {LinkedView} sender @param {string} store */
    async passOn(sender, store) {
        if (!sender.note(store)) return;
        const tuples = sender.view.data(store);
        for (const member of this.members)
            if (member !== sender && member.accepts(store, tuples)) await member.receive(store, tuples, sender.id);
    }
}
