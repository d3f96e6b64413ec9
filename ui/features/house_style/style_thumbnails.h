#pragma once

#include "ui/widgets/controls.h"

namespace inlay::ui {

class Session;

/// A small page in each shipped theme, which a click chooses.
Control styleThumbnails(Session& session);

} // namespace inlay::ui
