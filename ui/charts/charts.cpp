#include "ui/charts/charts.h"

namespace inlay::ui {

void addCharts(Editor& /*editor*/) {}

std::vector<Section> chartSections() {
    return {};
}

} // namespace inlay::ui
