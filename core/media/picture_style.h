#pragma once

#include "core/document/style/house_style.h"
#include "core/media/drawing.h"

namespace inlay {

/// `base` with the picture's colours in place of its own. It stays light or dark, and its text can be read on
/// its paper and its tint. Throws InputError for a picture that has only greys.
HouseStyle styleFromPicture(const Drawing& picture, HouseStyle base);

} // namespace inlay
