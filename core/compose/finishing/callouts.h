#pragma once

#include "core/compose/finishing/page_work.h"

namespace inlay {

/// Adds the labels that place themselves, and the leaders of all callouts. Texts among `yielding` will flow
/// out of their way. It returns whether there are any.
bool addCallouts(PageWork& work, const QSet<QString>& yielding);

/// Where a page's labels are kept among a document's results.
QString calloutResultKey(int page);

} // namespace inlay
