#pragma once

#include "core/document/document.h"

namespace inlay {

/// Sets all text that asks first for `family`, in pictures too, in `substitute`.
void replaceFont(Document& document, const QString& family, const QString& substitute);

} // namespace inlay
