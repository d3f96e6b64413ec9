#pragma once

#include "core/compose/content/setup.h"

// An edit sets moving only the elements that it changed.

namespace inlay {

/// By cell: a digest of all that the solver knows of the element. Empty for a cell without ink.
QStringList digestsOf(const ContentSetup& setup, std::size_t cellCount);

enum class Change {
    Local, ///< most elements are asleep
    Wide,  ///< all go on from where they are
    Great, ///< an ink is so different that the layout should start afresh
};

/// Puts to sleep all but the elements whose digests have changed, and those that lean on them.
Change wakeChanged(ContentSetup& setup, const QStringList& before, const QStringList& now);

} // namespace inlay
