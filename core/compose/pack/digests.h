#pragma once

#include "core/compose/pack/setup.h"

namespace inlay::packing {

/// Summary::basis. A table counts only while one of its columns is in use.
QString basisOf(const Loaded& loaded, const Summary& summary);

/// Summary::task, of a setup whose captions have yet to be added.
QString taskOf(const Setup& setup, const Captions& captions);

} // namespace inlay::packing
