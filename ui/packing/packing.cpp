#include "ui/packing/packing.h"

namespace inlay::ui {

void addPacking(Editor& /*editor*/) {}

std::vector<Section> packingSections() {
    return {};
}

} // namespace inlay::ui
