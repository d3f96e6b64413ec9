#pragma once

#include "core/document/document.h"

namespace inlay {

/// The document as it is composed for a device, or for its own page if `deviceId` is empty. Every node then
/// holds the values that apply to it, so nothing that composes looks anywhere else. A field that is still
/// unset has its default.
Document resolved(Document document, const QString& deviceId);

/// Takes the theme's values out of a subtree that was copied from the resolved document and then changed.
/// What was not changed is again as `original` has it.
void unresolve(Node& changed, const Document& resolved, const Document& original);

} // namespace inlay
