#pragma once

#include "core/document/document.h"

namespace inlay {

/// The document as it is composed for a device, or for its own page if `deviceId` is empty. Every node then
/// holds the values that apply to it, so nothing that composes looks anywhere else. A field that is still
/// unset has its default.
Document resolved(Document document, const QString& deviceId);

} // namespace inlay
