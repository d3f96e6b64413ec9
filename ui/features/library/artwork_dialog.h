#pragma once

#include "core/media/art_library.h"
#include <functional>
#include <memory>

class QWidget;

namespace inlay::ui {

/// Opens a window in which the library is searched as one types. Return or a double click chooses.
void chooseArtwork(std::shared_ptr<const ArtLibrary> library, QWidget& parent,
                   std::function<void(const Artwork&)> chosen);

} // namespace inlay::ui
