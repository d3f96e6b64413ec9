// @ts-check
// What makes a page of separate Vega views behave as one. Exported web pages run this too.
"use strict";

/** Keeps the selections of the same name equal in all views that have one. */
class SelectionLinks {
    /** @type {{id: string, view: Json, seen: Map<string, string>}[]} */
    members = [];
    /** Done when every change so far has reached every view. @type {Promise<unknown>} */
    settled = Promise.resolve();

    /** @param {string} id @param {Json} view that has run @param {Json} spec its Vega specification */
    join(id, view, spec) {
        const member = { id, view, seen: new Map() };
        this.members.push(member);
        for (const { name } of spec.data ?? []) {
            if (!name.endsWith("_store")) continue;
            member.seen.set(name, JSON.stringify(view.data(name)));
            view.addDataListener(name, () => (this.settled = this.settled.then(() => this.passOn(member, name))));
        }
    }

    /** @param {SelectionLinks["members"][0]} sender @param {string} store */
    async passOn(sender, store) {
        /** @type {Json[]} */
        const tuples = sender.view.data(store);
        if (sender.seen.get(store) === JSON.stringify(tuples)) return;
        sender.seen.set(store, JSON.stringify(tuples));
        for (const { id, view, seen } of this.members) {
            if (id === sender.id || !seen.has(store)) continue;
            // A view takes a tuple with its unit's name for its own, and draws a brush for it.
            const copies = tuples.map((tuple) => {
                const [owner, unit] = tuple.origin ?? [sender.id, tuple.unit];
                const entries = [...Object.entries(tuple), ["origin", [owner, unit]], ["unit", owner === id ? unit : `${owner}/${unit}`]];
                return Object.fromEntries(entries);
            });
            await view.runAsync(null, () => view.data(store, copies));
            seen.set(store, JSON.stringify(view.data(store)));
        }
    }
}
