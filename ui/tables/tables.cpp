#include "ui/tables/tables.h"

namespace inlay::ui {

void addTables(Editor& /*editor*/) {}

std::vector<Section> tableSections() {
    return {};
}

} // namespace inlay::ui
