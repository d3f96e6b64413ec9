#pragma once

#include "core/document/document.h"
#include "core/media/library.h"

#include <stop_token>

namespace inlay {

/// Other arrangements of a group that fills its box, the best first. Each is the group with new rows and
/// columns, and with no pins but those of locked elements. There are up to five, and none for a group with
/// fewer than two things below its header. Throws InputError and Cancelled.
std::vector<Node> variantsOf(const Document& original, const QString& groupId, Size size, MediaLibrary& media,
                             const std::stop_token& stop = {});

/// Puts a variant in its group's place, to be laid out afresh.
void applyVariant(Document& document, const Node& variant);

} // namespace inlay
