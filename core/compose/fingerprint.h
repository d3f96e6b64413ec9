#pragma once

#include "core/media/sources.h"

namespace inlay {

/// Digests of all that a layout's result depends on. They depend on neither the machine nor where the files
/// lie. Saved documents hold them, so neither may change between releases.
struct Fingerprint {
    QString whole;  ///< LayoutResult::inputs
    QString layout; ///< LayoutResult::layoutInputs, which leaves out colours

    /// Whether a result is of these inputs, or differs from them only in how things look.
    bool holdsFor(const LayoutResult& result) const;
    /// Marks a result as finished, and of these inputs.
    void stamp(LayoutResult& result) const;
};

/// For a group of that size whose subtree was loaded through `sources`.
Fingerprint fingerprint(const Node& group, Size size, const Sources& sources);

/// The same for a whole page, with its own fields.
Fingerprint fingerprintOfPage(const Properties& page, Node root, Size size, const Sources& sources);

/// For a device's own fields, on top of the page's fingerprint.
Fingerprint fingerprintOfDevice(const Fingerprint& page, Properties device, Size size,
                                const Sources& sources);

} // namespace inlay
