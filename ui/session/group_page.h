#pragma once

#include "core/document/document.h"

namespace inlay::ui {

/// The document with only that group, on a page of its size, for a thumbnail.
Document pageOfGroup(Document document, const Node& group, Size size);

} // namespace inlay::ui
